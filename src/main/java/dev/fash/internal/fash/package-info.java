/**
 * Eades and Lin's paper, with a class for each of its procedures. In: a graph of int arrays. Out:
 * FASH's vertex order and a weak bound. Start at {@link Fash}.
 */
@NullMarked
package dev.fash.internal.fash;

import org.jspecify.annotations.NullMarked;
