/**
 * Text such as {@code a -> b -> c}. In: rows. Out: a parsed graph. Start at {@link ArrowReader}.
 */
@NullMarked
package dev.fash.internal.io.arrows;

import org.jspecify.annotations.NullMarked;
