/**
 * In: any JGraphT graph. Out: a {@link Digraph} of int arrays, with its components, orders and
 * cycles. Start at {@link Snapshot}; {@link OrderedCut} is the way back.
 */
@NullMarked
package dev.fash.internal.graph;

import org.jspecify.annotations.NullMarked;
