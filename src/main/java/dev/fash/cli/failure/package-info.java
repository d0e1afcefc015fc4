/**
 * What goes wrong, in words for a user of the command. In: an exception or a message of the
 * library. Out: one line that names flags. Start at {@link Failures}.
 */
package dev.fash.cli.failure;
