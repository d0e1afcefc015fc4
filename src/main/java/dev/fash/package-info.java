/** The algorithms, their options and their result. */
@NullMarked
package dev.fash;

import org.jspecify.annotations.NullMarked;
