/**
 * Graphs that know only ints. In: a {@link Digraph} of arrays. Out: its components, orders and
 * cycles. Start at {@link Digraph}.
 */
package dev.fash.internal.graph;
