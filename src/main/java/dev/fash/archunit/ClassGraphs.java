package dev.fash.archunit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.tngtech.archunit.core.domain.JavaClasses;
import dev.fash.internal.adapter.DerivedGraph;
import dev.fash.internal.io.classes.ClassReferences;
import dev.fash.report.Groups;
import java.util.Map;
import java.util.function.Function;
import org.jgrapht.Graph;

/**
 * Turns ArchUnit's classes into a graph of {@link Groups}, whose reports show the member and the
 * line of each reference.
 *
 * <pre>{@code
 * JavaClasses classes = new ClassFileImporter().importPackages("com.shop");
 * GraphAssertions.assertNoNewCycles(ClassGraphs.byPackage(classes), Path.of("cycles.baseline"));
 * }</pre>
 *
 * <p>Each reference is an edge of weight 1. Classes that were not imported are left out, and a
 * nested class belongs to its top-level class.
 */
@SuppressWarnings("exports") // Requiring ArchUnit transitively would force it on every user.
public final class ClassGraphs {
  private ClassGraphs() {}

  /**
   * Returns the graph of the packages.
   *
   * @param classes the classes
   * @return an unmodifiable graph, sorted by name and line
   * @throws IllegalArgumentException if there are no classes, since a check of none would pass
   */
  public static Graph<String, ClassReference> byPackage(JavaClasses classes) {
    return of(classes, Groups.byPackage());
  }

  /**
   * Returns the graph of any groups.
   *
   * @param classes the classes
   * @param groupOf gives the group for the full name of a top-level class, as {@code
   *     Groups.byPackage(3)} does; {@code name -> name} gives the graph of the classes
   * @param <G> the group type
   * @return an unmodifiable graph, sorted by name and line
   * @throws IllegalArgumentException if there are no classes, since a check of none would pass
   */
  public static <G> Graph<G, ClassReference> of(
      JavaClasses classes, Function<? super String, ? extends G> groupOf) {
    checkArgument(classes.size() > 0, "no classes were imported; check the package or the path");
    ClassReferences<ClassReference> references = new ClassReferences<>(ClassReference::new);
    references.addAll(classes);
    Map<ClassReference, ClassReferences.Link<ClassReference>> links =
        Maps.uniqueIndex(references.links(), ClassReferences.Link::edge);
    Graph<String, ClassReference> members =
        new DerivedGraph<>(
            references.classes(),
            links.keySet(),
            edge -> requireNonNull(links.get(edge)).source(),
            edge -> requireNonNull(links.get(edge)).target(),
            edge -> 1);
    return Groups.of(members, groupOf, ClassReference::toString);
  }
}
