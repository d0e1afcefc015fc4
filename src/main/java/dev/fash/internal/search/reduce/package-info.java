/**
 * Rules that keep the optimum. In: a weighted graph. Out: its kernels, and the way from their
 * orders back to one of the graph. Start at {@link Decomposition}.
 */
package dev.fash.internal.search.reduce;
