/**
 * Eades and Lin's paper, with a class for each of its procedures. In: a graph of int arrays. Out:
 * FASH's vertex order and a weak bound. Start at {@link Fash}.
 */
package dev.fash.internal.fash;
