package dev.fash.internal.run;

/**
 * How much one stage of the search may spend on one kernel.
 *
 * @param sweeps its length in sweeps of the annealer, or their worth in other methods
 * @param endNanos the time into the search by which it must have wound up, however far it has got
 */
public record WorkBudget(double sweeps, double endNanos) {}
