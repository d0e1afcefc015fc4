/**
 * The algorithms take a directed graph and give a {@link dev.fash.FeedbackArcSet}. Start at {@link
 * dev.fash.FeedbackArcSets}.
 */
@NullMarked
package dev.fash;

import org.jspecify.annotations.NullMarked;
