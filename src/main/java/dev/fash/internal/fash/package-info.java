/** Eades and Lin's FASH. Each procedure of the paper is the class of the same name. */
@NullMarked
package dev.fash.internal.fash;

import org.jspecify.annotations.NullMarked;
