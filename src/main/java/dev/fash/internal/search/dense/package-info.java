/**
 * Dense graphs as matrices. In: a kernel without kept arcs. Out: orders of it. Start at {@link
 * dev.fash.internal.search.dense.Population}.
 */
package dev.fash.internal.search.dense;
