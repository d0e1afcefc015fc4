/**
 * The only user of OR-Tools. In: a turn on a kernel, with its best order and its relaxation. Out: a
 * better order or bound. Start at {@link CoverProver}.
 */
package dev.fash.internal.exact;
