/**
 * In: the {@link Settings} of one call. Out: its clock, threads, random numbers and reasons to
 * stop. Start at {@link SearchContext}.
 */
package dev.fash.internal.run;
