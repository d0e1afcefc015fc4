package dev.fash.internal.adapter;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The graph behind a graph of groups, with the references inside each group too.
 *
 * @param groupOf the number of each member's group, or null in a tree, where it has one at each
 *     depth
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these, or writes to the array.
public record Members<M, E>(
    GivenGraph<M, E> given, Snapshot<M, E> snapshot, int @Nullable [] groupOf) {
  /**
   * The files by which Java, Scala, Python, JavaScript and Rust describe the folder that they are
   * in.
   */
  private static final Supplier<Pattern> FOLDER_FILE =
      Suppliers.memoize(
          () ->
              Pattern.compile(
                  "(^|[./\\\\])(package-info|package\\$?|__init__(\\.py)?|index\\.[cm]?[jt]sx?|mod\\.rs)$"));

  /**
   * Whether a member is the face of its folder, as {@code index.ts} and {@code __init__.py} are.
   */
  public static boolean standsForItsGroup(String name) {
    return FOLDER_FILE.get().matcher(name).find();
  }

  public String id(int member) {
    return String.valueOf(snapshot.vertices.get(member));
  }

  /** What a report calls a member. */
  public String name(int member) {
    return nameOf(snapshot.vertices.get(member));
  }

  public String sourceName(E reference) {
    return nameOf(given.graph().getEdgeSource(reference));
  }

  public String targetName(E reference) {
    return nameOf(given.graph().getEdgeTarget(reference));
  }

  private String nameOf(M member) {
    return given.origin().displayNames().apply(String.valueOf(member));
  }

  Members<M, E> withWeights(ToDoubleFunction<? super E> weights) {
    return new Members<>(given.withWeights(weights), snapshot, groupOf);
  }
}
