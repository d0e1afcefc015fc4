/**
 * The <em>price</em> of each edge of a cut, which is how much heavier the best cut becomes if that
 * edge has to stay. This package takes a graph, its cut and the caller's algorithm, and gives a
 * {@code Price} for each cut edge. Start at {@link Pricing}.
 */
package dev.fash.internal.report.price;
