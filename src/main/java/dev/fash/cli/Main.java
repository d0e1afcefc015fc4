package dev.fash.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import dev.fash.cli.arguments.Flag;
import dev.fash.cli.arguments.Request;
import dev.fash.cli.arguments.Syntax;
import dev.fash.cli.arguments.Values;
import dev.fash.cli.failure.Failures;
import dev.fash.cli.output.Streams;
import dev.fash.cli.output.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;

/** The command: turns arguments into an exit status, and any failure into one line. */
public final class Main {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int FAILED = 2;

  private Main() {}

  /**
   * Runs the command and exits.
   *
   * @param args the options and the file; {@code --help} lists them
   */
  public static void main(String[] args) {
    // The command converts its own values, so picocli need not load these classes to do so.
    System.setProperty("picocli.converters.excludes", ".*");
    System.setProperty("picocli.disable.closures", "true");

    Streams streams =
        new Streams(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Suppliers.memoize(Terminal::isStandardError)::get);
    System.exit(run(streams, args));
  }

  static int run(Streams streams, String... args) {
    try {
      return execute(streams, args);
    } catch (IOException | RuntimeException | Error failure) {
      // Left to the JVM, a failure would exit with 1, which says that a check failed.
      streams.tell(Failures.describe(failure));
      // The flag is looked for by hand, since parsing the arguments may be what has failed.
      if (Arrays.asList(args).contains(Flag.STACK_TRACE.toString())) {
        streams.showStackTrace(failure);
      }
      return FAILED;
    }
  }

  private static int execute(Streams streams, String... args) throws IOException {
    Values values = new Syntax().parse(args);
    if (values.has(Flag.HELP)) {
      streams.print(out -> out.write(new Syntax().help()));
      return DONE;
    } else if (values.has(Flag.VERSION)) {
      String version = Main.class.getPackage().getImplementationVersion();
      streams.print(out -> out.write("fash " + requireNonNullElse(version, "(unpackaged)") + "\n"));
      return DONE;
    }
    return new Job(new Request(values), streams).run();
  }
}
