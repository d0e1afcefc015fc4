/**
 * Text such as {@code a -> b -> c}. In: rows. Out: a parsed graph. Start at {@link ArrowReader}.
 */
package dev.fash.internal.io.arrows;
