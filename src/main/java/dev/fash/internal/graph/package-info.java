/** The adapter from any graph to int arrays, and the structures that all algorithms share. */
@NullMarked
package dev.fash.internal.graph;

import org.jspecify.annotations.NullMarked;
