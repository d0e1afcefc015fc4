/**
 * In: a vertex order. Out: a cut that is no heavier, and of which no arc can be put back. Start at
 * {@link MinimalCut}.
 */
package dev.fash.internal.search.minimal;
