/**
 * Proofs by integer programming. The only package that uses OR-Tools. Start at {@link CoverProver}.
 */
@NullMarked
package dev.fash.internal.exact;

import org.jspecify.annotations.NullMarked;
