/**
 * The search on dense kernels without kept arcs, which are held as matrices. It breeds a population
 * of orders, and gives the best. Start at {@link Population}.
 */
package dev.fash.internal.search.dense;
