/**
 * In: a kernel. Out: a first order, which is the best one if the kernel is tiny. Start at {@link
 * Bisection}.
 */
package dev.fash.internal.search.construct;
