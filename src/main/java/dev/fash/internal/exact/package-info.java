/**
 * The only user of OR-Tools. In: a kernel that the search left unproven, with its best order and
 * cycles. Out: a better order or bound, until they meet. Start at {@link CoverProver}.
 */
package dev.fash.internal.exact;
