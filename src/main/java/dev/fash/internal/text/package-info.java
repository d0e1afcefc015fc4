/** Text on its way out: to a terminal safely, and to a file whole or not at all. */
@NullMarked
package dev.fash.internal.text;

import org.jspecify.annotations.NullMarked;
