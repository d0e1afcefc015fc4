package dev.fash.internal.io.source;

import java.util.function.Function;

/**
 * An option that a message can advise. Messages spell it as a caller of {@code GraphFiles} would
 * write it, and a front end with options of its own puts those in its place.
 */
public enum Remedy {
  ASSUME_DIRECTED("withAssumeDirected(true)"),
  UNWEIGHTED("withUnweighted(true)"),
  WEIGHT_ATTRIBUTE("withWeightAttribute(name)"),
  WEIGHT_LABEL("withWeightAttribute(\"label\")"),
  COLUMNS("withColumns(source, target)"),
  HEADER("withHeader(true)"),
  NO_HEADER("withHeader(false)"),
  AS_DRAWN("withAsDrawn(true)"),
  AS_WRITTEN("withAsDrawn(false)"),
  FORMAT("withInputFormat(format)"),
  EDGES("withInputFormat(InputFormat.EDGES)"),
  ADJACENCY("withInputFormat(InputFormat.ADJACENCY)"),
  PAIRS("withInputFormat(InputFormat.PAIRS)"),
  JSON("withInputFormat(InputFormat.JSON)"),
  MATRIX("withInputFormat(InputFormat.MATRIX)");

  private final String call;

  Remedy(String call) {
    this.call = call;
  }

  /** Respells each remedy that a message names. */
  public static String respell(String message, Function<Remedy, String> spelling) {
    String respelled = message;
    for (Remedy remedy : values()) {
      respelled = respelled.replace(remedy.toString(), spelling.apply(remedy));
    }
    return respelled;
  }

  @Override
  public String toString() {
    return "ReadOptions." + call;
  }
}
