/**
 * The integer program of the exact algorithm, and the only package that uses OR-Tools. It is one
 * more method of the search: it takes a turn on a kernel, and may find a better order or a higher
 * bound. {@link CoverProver} connects it to the search, and {@link CycleCover} explains the
 * program.
 */
package dev.fash.internal.exact;
