/**
 * Graphs in which vertices are removed. {@link dev.fash.internal.vertex.Split} and {@link
 * dev.fash.internal.vertex.Subdivision} lead to and from graphs in which arcs are cut. Start at
 * {@link dev.fash.internal.vertex.VertexReduction}, which turns one into kernels.
 */
package dev.fash.internal.vertex;
