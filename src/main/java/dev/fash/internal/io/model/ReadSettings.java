package dev.fash.internal.io.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the readers need of the public {@code ReadOptions}, which documents each.
 *
 * @param columns the source, the target and perhaps the weight; or none
 * @param header null if the caller has not said, as for {@code asDrawn}
 */
public record ReadSettings(
    @Nullable String weightAttribute,
    boolean unweighted,
    boolean assumeDirected,
    List<String> columns,
    @Nullable Boolean header,
    @Nullable Boolean asDrawn) {
  public boolean columnsStated() {
    return !columns.isEmpty();
  }

  public boolean headerStated() {
    return Boolean.TRUE.equals(header);
  }

  public boolean headerDenied() {
    return Boolean.FALSE.equals(header);
  }
}
