/**
 * In: numbers, names and failures. Out: text that is safe on a terminal, and files that are written
 * whole or not at all. Start at {@link TerminalText} and {@link AtomicFiles}.
 */
package dev.fash.internal.text;
