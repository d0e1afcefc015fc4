/**
 * The command. In: arguments and files. Out: a report or a graph, and an exit status. Start at
 * {@link Main}, and then read {@link Job}.
 */
package dev.fash.cli;
