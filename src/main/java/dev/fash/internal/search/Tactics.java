package dev.fash.internal.search;

/**
 * Which methods pay on a kind of kernel.
 *
 * @param packsCycles whether a packing of cycles may beat the bound that the kernel began with
 * @param firstDiveShare the share of the cost that the bound must reach for a short dive to be
 *     worth its time before any annealing
 * @param diveShare the same for the longer dives
 * @param coolsSlowly whether the kernel is to get more sweeps the more arcs its vertices have
 */
record Tactics(boolean packsCycles, double firstDiveShare, double diveShare, boolean coolsSlowly) {}
