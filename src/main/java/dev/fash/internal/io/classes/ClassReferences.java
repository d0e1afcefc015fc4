package dev.fash.internal.io.classes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Maps;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The top-level classes of some imports and the references between them. They are sorted, since
 * ArchUnit's own order differs between runs.
 *
 * @param <E> what stands for a reference in the caller's graph
 */
public final class ClassReferences<E> {
  /** A reference between two different top-level classes. */
  public record Link<E>(String source, String target, Reference reference, E edge) {}

  /** Makes an edge. One that keeps the classes keeps ArchUnit's whole model in memory. */
  @FunctionalInterface
  public interface Edges<E> {
    E of(JavaClass origin, JavaClass target, Reference reference);
  }

  private final Edges<E> edges;

  /** The names of all classes that were imported, nested ones too. */
  private final Set<String> names = new HashSet<>();

  private final Map<String, String> enclosing = new HashMap<>();
  private final List<Link<E>> links = new ArrayList<>();

  public ClassReferences(Edges<E> edges) {
    this.edges = edges;
  }

  /** All classes of later imports must be namesakes of those in the first. */
  public void addAll(JavaClasses classes) {
    for (JavaClass type : classes) {
      names.add(type.getName());
      type.getEnclosingClass().ifPresent(outer -> enclosing.put(type.getName(), outer.getName()));
    }
    Map<String, String> topLevels = Maps.toMap(names, this::topLevel);
    for (JavaClass type : classes) {
      String source = topLevel(type.getName());
      ClassUses.list(
          type,
          used -> !topLevels.getOrDefault(used.getName(), source).equals(source),
          (used, reference) ->
              links.add(
                  new Link<>(
                      source,
                      topLevel(used.getName()),
                      reference,
                      edges.of(type, used, reference))));
    }
  }

  public SortedSet<String> classes() {
    return names.stream().map(this::topLevel).collect(Collectors.toCollection(TreeSet::new));
  }

  /** By name and line. Those with no line to show come last. */
  public List<Link<E>> links() {
    Comparator<Link<E>> order =
        Comparator.<Link<E>, Boolean>comparing(link -> !link.reference().hasLine())
            .thenComparing(Link::source)
            .thenComparing(Link::reference)
            .thenComparing(Link::target);

    // A set, since two versions of a class mostly have the same references.
    return ImmutableSortedSet.copyOf(order, links).asList();
  }

  /** The count of steps ends the walk even if forged classes enclose each other. */
  private String topLevel(String name) {
    String outer = name;
    for (int steps = 0; steps < enclosing.size() && enclosing.containsKey(outer); steps++) {
      outer = requireNonNull(enclosing.get(outer));
    }
    return outer;
  }
}
