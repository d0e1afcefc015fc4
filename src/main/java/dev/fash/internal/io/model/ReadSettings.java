package dev.fash.internal.io.model;

import dev.fash.internal.io.source.Remedy;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the readers need of the public {@code ReadOptions}, which documents each.
 *
 * @param columns the source, the target and perhaps the weight; or none
 * @param given the options that the caller has given
 */
public record ReadSettings(
    @Nullable String weightAttribute,
    List<String> columns,
    @Nullable Selection only,
    Set<Remedy> given) {
  public boolean has(Remedy option) {
    return given.contains(option);
  }

  public boolean unweighted() {
    return has(Remedy.UNWEIGHTED);
  }

  public boolean columnsStated() {
    return has(Remedy.COLUMNS);
  }

  public boolean headerStated() {
    return has(Remedy.HEADER);
  }

  public boolean headerDenied() {
    return has(Remedy.NO_HEADER);
  }

  public boolean headerUnsaid() {
    return !headerStated() && !headerDenied();
  }
}
