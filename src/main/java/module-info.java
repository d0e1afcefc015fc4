import org.jspecify.annotations.NullMarked;

/** Feedback arc sets for JGraphT. Start at {@link dev.fash.FeedbackArcSet}. */
@NullMarked
module dev.fash {
  requires transitive org.jgrapht.core;
  requires transitive org.jgrapht.io;
  requires com.google.common;
  requires static transitive org.jspecify;

  exports dev.fash;
  exports dev.fash.io;
}
