/**
 * Between JGraphT and int arrays. In: any JGraphT graph, as a {@link GivenGraph} and then a {@link
 * Snapshot}. Out: an {@link OrderedCut} of its own edges. Start at those.
 */
@NullMarked
package dev.fash.internal.adapter;

import org.jspecify.annotations.NullMarked;
