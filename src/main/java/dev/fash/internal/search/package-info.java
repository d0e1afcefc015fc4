/** Reductions, construction, local search and the lower bound. Start at {@link Search}. */
@NullMarked
package dev.fash.internal.search;

import org.jspecify.annotations.NullMarked;
