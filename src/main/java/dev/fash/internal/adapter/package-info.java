/**
 * Between JGraphT and int arrays. In: any JGraphT graph, as a {@link GivenGraph} and then a {@link
 * Snapshot}. Out: an {@link OrderedCut} of its own edges. Start at those.
 */
package dev.fash.internal.adapter;
