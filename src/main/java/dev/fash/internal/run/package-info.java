/**
 * What one call of the search runs on: its clock, its threads, its random numbers and the reasons
 * to stop. {@link SearchContext} holds those for the caller's {@link Settings}, and is the place to
 * start. {@link Tuning} has the tuned constants.
 */
package dev.fash.internal.run;
