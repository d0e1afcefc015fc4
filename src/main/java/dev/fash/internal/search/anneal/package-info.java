/**
 * Local search. In: a kernel, an order and a budget. Out: the best order that was met. Start at
 * {@link Cooling}.
 */
package dev.fash.internal.search.anneal;
