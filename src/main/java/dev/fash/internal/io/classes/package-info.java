/**
 * Compiled classes as a graph, through the optional ArchUnit. In go jars and folders; out come
 * their top-level classes and the references between those. Start at {@link
 * dev.fash.internal.io.classes.ClassesReader}.
 */
package dev.fash.internal.io.classes;
