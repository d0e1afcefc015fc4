/** Explains the cycles of a graph, and checks them against a baseline. */
@NullMarked
package dev.fash.report;

import org.jspecify.annotations.NullMarked;
