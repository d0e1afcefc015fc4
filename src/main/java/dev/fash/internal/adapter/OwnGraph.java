package dev.fash.internal.adapter;

import org.jgrapht.Graph;

/** A graph of this library, which knows more about itself than JGraphT's interface can tell. */
public interface OwnGraph<V, E> extends Graph<V, E> {
  GivenGraph<V, E> asGiven();
}
