/**
 * Helpers for all output. {@link TerminalText} makes text from a file safe to show on a terminal,
 * {@link Numbers} and {@link Phrases} word what reports and messages share, and {@link AtomicFiles}
 * writes a file whole or not at all.
 */
package dev.fash.internal.text;
