package dev.fash.internal.exact;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import dev.fash.internal.run.OptionalLibrary;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Finds the optional dependency, and loads its native library when it is first needed. */
final class OrTools {
  private static final String COORDINATES = "com.google.ortools:ortools-java:9.15.6755";

  private static volatile boolean loaded;

  private OrTools() {}

  /** Fails unless the Java classes are there. */
  private static void require() {
    try {
      OptionalLibrary.require("com.google.ortools.Loader");
    } catch (ClassNotFoundException e) {
      throw new SolverUnavailableException(
          "the exact algorithm needs OR-Tools for this graph: add the dependency "
              + COORDINATES
              + " (on the module path, also require the module ortools.java)",
          e);
    }
  }

  static boolean isLoaded() {
    return loaded;
  }

  /**
   * Unpacks and loads the native library, on a thread of its own: an interrupt would close the jar
   * that it is read from. A failure leaves nothing broken, so a later call tries again.
   */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    require();
    FutureTask<String> task = new FutureTask<>(OrTools::loadAndProbe);
    Thread thread = new Thread(task, "fash-loader");
    thread.start();
    Uninterruptibles.joinUninterruptibly(thread);
    try {
      Uninterruptibles.getUninterruptibly(task);
      loaded = true;
    } catch (ExecutionException e) {
      throw new SolverUnavailableException(
          "the native library of "
              + COORDINATES
              + " could not be loaded on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + ". It must be on the class path, and is unpacked to java.io.tmpdir ("
              + System.getProperty("java.io.tmpdir")
              + "), which must be a folder with room that allows writing and running programs",
          e);
    }
  }

  /**
   * The loader swallows its failures. Asking for the version shows them, and unlike the solvers'
   * classes it has no initialiser that would stay failed for the life of the JVM.
   */
  private static String loadAndProbe() {
    Loader.loadNativeLibraries();
    return OrToolsVersion.getVersionString();
  }
}
