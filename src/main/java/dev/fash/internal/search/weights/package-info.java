/**
 * In: one component's weights as doubles. Out: integers on which bounds are exact. Start at {@link
 * IntegerWeights}.
 */
package dev.fash.internal.search.weights;
