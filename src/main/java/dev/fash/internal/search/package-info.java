/**
 * Which phase runs when. In: a graph with costs. Out: a vertex order, a lower bound, and whether
 * they meet. Start at {@link Search#solve}; {@link KernelSearch} has the phases of one kernel.
 */
package dev.fash.internal.search;
