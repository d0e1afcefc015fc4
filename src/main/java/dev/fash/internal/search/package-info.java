/**
 * Which phase runs when. In: a graph with costs. Out: a vertex order, a lower bound, and whether
 * they meet. Start at {@link Search#solve}; {@link Schedule} decides when to stop, and {@link
 * KernelSearch} which {@link Method} runs when.
 */
package dev.fash.internal.search;
