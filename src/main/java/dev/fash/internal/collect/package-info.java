/**
 * Lists, heaps, sorts and sums of primitives, for loops that cannot afford to box. They know
 * nothing of graphs.
 */
package dev.fash.internal.collect;
