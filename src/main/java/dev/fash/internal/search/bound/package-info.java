/**
 * In: a kernel and any cut of it. Out: a fractional cut, and a cycle packing that proves a lower
 * bound. Start at {@link Relaxation}, and then read {@link Packing}.
 */
package dev.fash.internal.search.bound;
