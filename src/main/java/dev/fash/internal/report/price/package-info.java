/**
 * What it costs to keep each edge of a cut. In go a graph, its cut and the caller's algorithm; out
 * comes a {@code Price} for each cut edge. Start at {@link dev.fash.internal.report.price.Pricing}.
 */
package dev.fash.internal.report.price;
