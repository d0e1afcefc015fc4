/**
 * Local search. In: a kernel, an order and a budget. Out: the best order that was met. Start at
 * {@link Cooling}.
 */
@NullMarked
package dev.fash.internal.search.anneal;

import org.jspecify.annotations.NullMarked;
