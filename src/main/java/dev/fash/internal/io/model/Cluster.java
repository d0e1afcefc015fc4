package dev.fash.internal.io.model;

import java.util.Map;
import java.util.Set;
import org.jgrapht.nio.Attribute;

/**
 * A DOT subgraph that affects the drawing. In a list of these, each is followed by those inside it.
 *
 * @param name its name, or the empty string
 * @param depth the number of clusters around it
 * @param attributes those that differ from what it inherits
 * @param vertices the ids that it mentions itself
 */
public record Cluster(
    String name, int depth, Map<String, Attribute> attributes, Set<String> vertices) {}
