/**
 * The algorithms take a directed graph and give a {@link dev.fash.FeedbackArcSet}. Start at {@link
 * dev.fash.FeedbackArcSets}, or at {@link dev.fash.FeedbackVertexSets} to remove vertices instead
 * of edges.
 */
@NullMarked
package dev.fash;

import org.jspecify.annotations.NullMarked;
