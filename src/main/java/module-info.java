import org.jspecify.annotations.NullMarked;

/** Feedback arc sets for JGraphT. Start at {@link dev.fash.FeedbackArcSet}. */
@NullMarked
@SuppressWarnings("requires-automatic") // Three optional libraries have no module descriptors.
module dev.fash {
  requires transitive org.jgrapht.core;
  requires transitive org.jgrapht.io;
  requires com.google.common;
  requires org.apache.commons.text;
  requires org.objectweb.asm;
  requires static transitive org.jspecify;
  requires static com.google.errorprone.annotations;
  requires static ortools.java;
  requires static com.google.protobuf;
  requires static com.fasterxml.jackson.core;
  requires static com.tngtech.archunit;
  requires static info.picocli;
  requires static org.opentest4j;

  exports dev.fash;
  exports dev.fash.archunit;
  exports dev.fash.io;
  exports dev.fash.junit;
  exports dev.fash.report;
}
