package dev.fash.internal.search;

final class Tune {
  static double d(String n, double v) {
    return Double.parseDouble(System.getProperty(n, "" + v));
  }

  static final double NOISE = d("noise", 0.1);
  static final double KEY = d("key", 0);
  static final double FEW = d("few", 20);
  static final double KEEP = d("keep", 0.1);
  static final double KEY2 = d("sq", 1);
  static final double FROM = d("from", 0.3);
}
