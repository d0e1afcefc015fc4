/**
 * Lists, heaps, sorts and sums of primitives, for loops that cannot afford to box. They know
 * nothing of graphs.
 */
@NullMarked
package dev.fash.internal.collect;

import org.jspecify.annotations.NullMarked;
