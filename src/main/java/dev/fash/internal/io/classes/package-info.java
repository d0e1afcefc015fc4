/**
 * A codebase as a graph. In: projects, folders and archives. Out: their top-level classes and the
 * references between those. Start at {@link ClassesReader}.
 */
package dev.fash.internal.io.classes;
