/**
 * Graphs whose vertices and edges are just numbers, and what all algorithms do with them: finding
 * components, orders and cycles. Start at {@link Digraph}.
 *
 * <p>The internal code says <em>arc</em> for an edge, which leads from its <em>tail</em> to its
 * <em>head</em>. An order of the vertices is pictured from left to right, so an arc <em>points
 * left</em> if its head comes before its tail. The <em>cut</em> of an order is the loops and the
 * arcs that point left, and the <em>cost</em> of an order is the weight of its cut. A <em>kept</em>
 * arc is one that must not be cut.
 */
package dev.fash.internal.graph;
