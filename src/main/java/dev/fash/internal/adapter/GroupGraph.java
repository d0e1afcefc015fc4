package dev.fash.internal.adapter;

import java.util.Collection;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A graph of groups. Its edges are the references: the edges between their members. */
@SuppressWarnings("serial") // Its functions cannot be serialised.
public final class GroupGraph<G, E> extends DerivedGraph<G, E> implements OwnGraph<G, E> {
  private final Function<? super E, String> descriptions;

  public GroupGraph(
      Collection<G> groups,
      Collection<E> references,
      Function<E, G> sources,
      Function<E, G> targets,
      ToDoubleFunction<E> weights,
      Function<? super E, String> descriptions) {
    super(groups, references, sources, targets, weights);
    this.descriptions = descriptions;
  }

  @Override
  public GivenGraph<G, E> asGiven() {
    return new GivenGraph<>(this, null, descriptions);
  }
}
