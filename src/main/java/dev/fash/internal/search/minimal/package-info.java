/**
 * Makes a cut minimal. To <em>put back</em> an arc is to take it out of the cut, and a cut arc is
 * <em>needless</em> if putting it back closes no cycle. This package takes a vertex order, and
 * gives a cut that is no heavier and has no needless arc. Start at {@link MinimalCut}.
 */
package dev.fash.internal.search.minimal;
