/**
 * In: any JGraphT graph. Out: a {@link Digraph} of int arrays, with its components, orders and
 * cycles. Start at {@link Snapshot}; {@link OrderedCut} is the way back.
 *
 * <p>{@link ArrayBacked} and {@link NoEdges} let a snapshot skip hashing and making edges. {@link
 * DerivedGraph} and {@link GroupGraph} are JGraphT views. All other graphs and algorithms here know
 * only ints.
 */
@NullMarked
package dev.fash.internal.graph;

import org.jspecify.annotations.NullMarked;
