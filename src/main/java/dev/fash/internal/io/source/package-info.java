/**
 * In: bytes. Out: characters with line numbers, within the limits, and the errors and notices that
 * point at them. Start at {@link SourceText} and {@link Diagnostics}.
 */
package dev.fash.internal.io.source;
