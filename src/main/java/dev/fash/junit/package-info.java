/** Assertions about the cycles of a graph, for JUnit 5. */
@NullMarked
package dev.fash.junit;

import org.jspecify.annotations.NullMarked;
