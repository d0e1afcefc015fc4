package dev.fash.bench;

import java.util.Map;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** A graph to measure, built only when its turn comes, with the cut weights that others report. */
record Instance(
    String family,
    String name,
    Supplier<Graph<String, DefaultWeightedEdge>> graph,
    Map<String, Double> references) {}
