/**
 * The vocabulary for doubting an input. A doubt is a warning that the input has a second plausible
 * reading, which would change the answer. {@link Doubt} lists the kinds of doubt. A parser raises
 * no doubt itself. It writes what it has skipped or assumed into its {@link Account}, each with a
 * {@link Reason}, and the package {@code rules} then decides which of those entries are doubts.
 */
package dev.fash.internal.io.doubts;
