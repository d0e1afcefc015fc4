package dev.fash.internal.adapter;

/**
 * What the class files say about moving one top-level class to another package.
 *
 * @param unit the same for all classes that have to share a package
 * @param unitSize how many those are, which may be more than the graph has
 * @param module the jar or module that it is built into
 */
public record ClassFacts(int unit, int unitSize, boolean isPublic, String module) {}
