/**
 * DOT, GraphML and edge lists, to and from JGraphT graphs. Start at {@link dev.fash.io.GraphFiles}.
 */
@NullMarked
package dev.fash.io;

import org.jspecify.annotations.NullMarked;
