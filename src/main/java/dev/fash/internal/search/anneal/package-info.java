/**
 * Simulated annealing. It takes a kernel, an order and a budget of work, and gives the best order
 * that it has met. Start at {@link Cooling}, which has a subclass for each kind of kernel.
 */
package dev.fash.internal.search.anneal;
