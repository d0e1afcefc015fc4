package dev.fash.internal.search;

/**
 * One round of work on one kernel.
 *
 * @param sweeps its length in sweeps of the annealer, or their worth in other methods
 * @param endNanos the time into the run by which it must have wound up, however far it has got
 */
record Stint(double sweeps, double endNanos) {}
