/**
 * Between JGraphT and int arrays. In: any JGraphT graph, as a {@link Snapshot}. Out: an {@link
 * OrderedCut} of its own edges. Start at those.
 *
 * <p>{@link ArrayBacked} and {@link NoEdges} let a snapshot skip hashing and making edges. {@link
 * DerivedGraph} and {@link GroupGraph} are JGraphT views.
 */
@NullMarked
package dev.fash.internal.adapter;

import org.jspecify.annotations.NullMarked;
