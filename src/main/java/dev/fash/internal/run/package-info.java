/**
 * In: the {@link Settings} of one call. Out: its clock, threads, random numbers and reasons to
 * stop. Start at {@link SearchContext}.
 */
@NullMarked
package dev.fash.internal.run;

import org.jspecify.annotations.NullMarked;
