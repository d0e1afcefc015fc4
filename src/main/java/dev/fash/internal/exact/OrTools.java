package dev.fash.internal.exact;

import com.google.ortools.Loader;
import dev.fash.internal.run.OptionalLibrary;

/** Finds the optional dependency, and loads its native library when it is first needed. */
public final class OrTools {
  private static final String COORDINATES = "com.google.ortools:ortools-java:9.15.6755";

  private static volatile boolean loaded;

  private OrTools() {}

  /** Fails unless the Java classes are there. It does not touch the native library. */
  public static void require() {
    try {
      OptionalLibrary.require("com.google.ortools.Loader");
    } catch (ClassNotFoundException e) {
      throw new SolverUnavailableException(
          "the exact algorithm needs OR-Tools: add the dependency "
              + COORDINATES
              + " (on the module path, also require the module ortools.java)",
          e);
    }
  }

  static boolean isLoaded() {
    return loaded;
  }

  static void load() {
    try {
      Loader.loadNativeLibraries();
      loaded = true;
    } catch (RuntimeException | LinkageError e) {
      throw new SolverUnavailableException(
          "the native library of "
              + COORDINATES
              + " could not be loaded on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + ": "
              + e.getMessage(),
          e);
    }
  }
}
