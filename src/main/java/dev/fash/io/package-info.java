/**
 * Takes files and gives JGraphT graphs, and the other way round. Start at {@link
 * dev.fash.io.GraphFiles}.
 */
@NullMarked
package dev.fash.io;

import org.jspecify.annotations.NullMarked;
