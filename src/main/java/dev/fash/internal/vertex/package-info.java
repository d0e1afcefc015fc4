/**
 * Feedback vertex sets, for which vertices are removed instead of arcs being cut. {@link Split}
 * turns that problem into one about arcs, so that it shares the weights, bounds, stopping and exact
 * algorithm of the search. {@link Subdivision} turns it back for the steps that work better on
 * vertices, which this package has. Start at {@link VertexReduction}.
 *
 * <p>A vertex is either <em>removed</em>, which puts it in the set, or it <em>stays</em>. A
 * <em>kept</em> vertex must stay. Two vertices that form a cycle of two are <em>rivals</em>, and at
 * most one of them stays. An arc whose ends are not rivals is <em>one-way</em>.
 *
 * <p>A reduction can get rid of a vertex in three ways:
 *
 * <ul>
 *   <li>It <em>takes</em> the vertex, by putting it into the set.
 *   <li>It <em>bypasses</em> the vertex, by letting it stay and replacing it with an arc from each
 *       of its predecessors to each of its successors.
 *   <li>It <em>folds</em> the vertex, by deleting it and noting in {@link Decisions} how its fate
 *       follows from that of its neighbours.
 * </ul>
 */
package dev.fash.internal.vertex;
