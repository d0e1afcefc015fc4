/**
 * What the user asked for. In: the arguments. Out: a {@link Request}, checked before any work
 * starts. Start at {@link Flag}, which declares the flags.
 */
package dev.fash.cli.arguments;
