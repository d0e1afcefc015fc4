/**
 * The graph to work on. In: what was read, and the flags that group its vertices or pick its edges.
 * Out: that graph, and those edges. Start at {@link Subject}.
 */
package dev.fash.cli.subject;
