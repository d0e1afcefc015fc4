package dev.fash.internal.search;

public final class Tune {
  public static double d(String n, double v) {
    return Double.parseDouble(System.getProperty(n, "" + v));
  }

  static final double NOISE = d("noise", 0.1),
      KEY = d("key", 0),
      BIAS = d("bias", 0.02),
      PULL = d("pull", 1),
      POW = d("pow", 2),
      FEW = d("few", 20),
      KEEP = d("keep", 0.1);
}
