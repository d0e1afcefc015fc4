/**
 * In: one component's weights as doubles. Out: integers on which bounds are exact. Start at {@link
 * IntegerWeights}.
 */
@NullMarked
package dev.fash.internal.search.weights;

import org.jspecify.annotations.NullMarked;
