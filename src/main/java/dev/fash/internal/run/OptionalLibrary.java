package dev.fash.internal.run;

/** Finds a library that a user may not have. */
public final class OptionalLibrary {
  private OptionalLibrary() {}

  /** Fails unless the class is there, and does not initialise it. */
  public static void require(String className) throws ClassNotFoundException {
    Class<?> found = Class.forName(className, false, OptionalLibrary.class.getClassLoader());
    // This module may be on the module path while the library is on the class path.
    OptionalLibrary.class.getModule().addReads(found.getModule());
  }
}
