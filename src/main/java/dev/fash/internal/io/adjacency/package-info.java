/**
 * Formats with many edges a row, which look like a table and so must be asked for. In: rows. Out: a
 * parsed graph. Start at {@link AdjacencyReader}, {@link MatrixReader} or {@link PairsReader}.
 */
package dev.fash.internal.io.adjacency;
