package dev.fash.internal.io.source;

/** A reading option that a message can advise, as the library and the command spell it. */
public enum Remedy {
  ASSUME_DIRECTED("withAssumeDirected(true)", "--assume-directed"),
  UNWEIGHTED("withUnweighted(true)", "--unweighted"),
  WEIGHT_ATTRIBUTE("withWeightAttribute(name)", "--weight-attribute"),
  WEIGHT_LABEL("withWeightAttribute(\"label\")", "--weight-attribute label"),
  COLUMNS("withColumns(source, target)", "--columns SOURCE,TARGET"),
  HEADER("withHeader(true)", "--header"),
  NO_HEADER("withHeader(false)", "--no-header"),
  AS_DRAWN("withAsDrawn(true)", "--as-drawn"),
  AS_WRITTEN("withAsDrawn(false)", "--as-written"),
  TESTS("withTests(true)", "--tests"),
  ROWS("withRows(true)", "--format table"),
  ONLY("withOnly(names)", "--only GLOB"),
  FORMAT("withInputFormat(format)", "--input-format FORMAT"),
  /**
   * The format was named although it would have been read without that, which can only be meant to
   * confirm the reading. No message advises this any more, but scripts rely on it.
   */
  CONFIRMED("withInputFormat(format)", "--input-format FORMAT"),
  ALLOW("withAllowed(\"DOUBT\")", "--allow DOUBT"),
  EDGES("withInputFormat(InputFormat.EDGES)", "--input-format edges"),
  ADJACENCY("withInputFormat(InputFormat.ADJACENCY)", "--input-format adjacency"),
  PAIRS("withInputFormat(InputFormat.PAIRS)", "--input-format pairs"),
  JSON("withInputFormat(InputFormat.JSON)", "--input-format json"),
  MATRIX("withInputFormat(InputFormat.MATRIX)", "--input-format matrix");

  private final String method;
  private final String flag;

  Remedy(String method, String flag) {
    this.method = method;
    this.flag = flag;
  }

  public String asCall() {
    return "ReadOptions." + method;
  }

  public String asFlag() {
    return flag;
  }
}
