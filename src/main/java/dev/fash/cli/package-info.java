/** The command. */
@NullMarked
package dev.fash.cli;

import org.jspecify.annotations.NullMarked;
