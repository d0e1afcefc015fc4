/**
 * Graphs of the classes that ArchUnit has imported, for assertions and baselines. It needs the
 * optional dependency {@code com.tngtech.archunit:archunit}. Start at {@link
 * dev.fash.archunit.ClassGraphs}.
 */
@NullMarked
package dev.fash.archunit;

import org.jspecify.annotations.NullMarked;
