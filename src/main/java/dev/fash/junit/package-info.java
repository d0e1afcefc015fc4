/**
 * Assertions for JUnit 5. They take a graph, and fail with a report of its cycles. Start at {@link
 * dev.fash.junit.GraphAssertions}.
 */
@NullMarked
package dev.fash.junit;

import org.jspecify.annotations.NullMarked;
