package dev.fash.internal.adapter;

import java.util.Set;
import java.util.function.Predicate;

/**
 * The test that no edge passes. It is known by its identity, so that no edge need be made to ask
 * it.
 */
public final class NoEdges {
  public static final Predicate<Object> TEST = edge -> false;

  private NoEdges() {}

  public static boolean is(Predicate<?> test) {
    return test == TEST;
  }

  /** The test for being in a set. */
  public static Predicate<Object> orThoseIn(Set<?> edges) {
    return edges.isEmpty() ? TEST : edges::contains;
  }
}
