package dev.fash.cli.failure;

import com.google.common.base.Throwables;
import dev.fash.internal.adapter.InvalidWeightException;
import dev.fash.internal.exact.SolverUnavailableException;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.report.moves.ImpossibleMoveException;
import dev.fash.io.GraphFileException;
import java.io.IOException;

/** Words a failure in one line, and tells the user's mistakes from our own faults. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    if (Throwables.getCausalChain(failure).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      return "out of memory; give Java a larger heap with -Xmx, as in JAVA_OPTS=-Xmx8g fash or java -Xmx8g -jar fash.jar";
    }
    String message = failure.getMessage();
    if (message == null || !isWordedForUsers(failure)) {
      return "internal error: "
          + failure
          + "; this is a fault in fash, and --stack-trace shows where";
    }
    return failure.getCause() instanceof InputException refusal
        ? refusal.notice.toText(RemedyFlags::of)
        : message;
  }

  /** The JDK's general exceptions are not here: they also come from our own broken assumptions. */
  private static boolean isWordedForUsers(Throwable failure) {
    return failure instanceof IOException
        || failure instanceof GraphFileException
        || failure instanceof CommandException
        || failure instanceof ImpossibleMoveException
        || failure instanceof InvalidWeightException
        || failure instanceof SolverUnavailableException;
  }
}
