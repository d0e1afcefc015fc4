/**
 * Converts between JGraphT's graphs and the int arrays on which the algorithms work. A caller's
 * graph is first wrapped in a {@link GivenGraph}, which gives its arrays as a {@link Snapshot}. An
 * {@link OrderedCut} turns the result back into the caller's own edges. The package also has the
 * views that reports work on, such as {@link GroupGraph}.
 */
package dev.fash.internal.adapter;
