/**
 * The facts of a report, as numbers and before any wording. From a graph and its cut, this package
 * works out the tangles, and for each cut edge a cycle that shows why it is cut. Start at {@link
 * Findings}.
 *
 * <p>A <em>tangle</em> is a piece of the graph that can be mended on its own. Without layers, it is
 * a strongly connected component that has a cycle. An edge is <em>set aside</em> if the report
 * treats it as absent, because the caller ignores it or a baseline tolerates it. A <em>frozen</em>
 * edge is an old edge that a baseline lists but leaves in the graph, so that a new cycle through it
 * still shows.
 */
package dev.fash.internal.report.model;
