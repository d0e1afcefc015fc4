package dev.fash.internal.report.moves;

import com.google.common.primitives.Doubles;
import java.util.Arrays;

/**
 * Says whether a gain is worth the trouble of a step. Trouble is the maintainer's work, counted in
 * moved members: a new group counts like two of them, and making something public like half of one.
 * Gains are measured against the cut before the first step, without the part of it that lies in
 * bundled libraries.
 */
final class Worth {

  /** A new group needs a name and a purpose, which is as much trouble as moving so many members. */
  static final double NEW_GROUP = 2;

  /** The trouble of making one class, field or method public, in the same unit. */
  static final double WIDENED = 0.5;

  /** A member is worth moving for this share of the cut. */
  private static final double SHARE_FOR_A_MEMBER = 0.015;

  /** In a large codebase no step reaches that share, and so many references are enough. */
  private static final int REFERENCES_FOR_A_MEMBER = 10;

  /** With fewer references for each member, editing those is no more work than the move. */
  private static final int LEAST_REFERENCES = 3;

  /** A new group has to gain this share of the cut, whatever its size. */
  private static final double FOR_A_GROUP = 0.05;

  /** In a large codebase, a gain that would pay for moving this many members is enough. */
  private static final int FOR_A_GROUP_IN_PRICES = 8;

  /** A gain of this share of the cut is one that the maintainer notices. */
  private static final double LARGE = 0.12;

  /** In a large codebase, so is a gain that would pay for moving this many members. */
  private static final int LARGE_IN_PRICES = 20;

  /** A step that gains this share is the main thing to know about the cut. */
  private static final double DECISIVE = 0.25;

  /** What counts as most of a cut. */
  private static final double MOST = 0.75;

  final double cut;

  private final Layout.Solved first;
  private final double[] cutOfTangle;

  /** What a step has to gain for each unit of its trouble. */
  private final double price;

  Worth(Layout.Solved first, Libraries libraries) {
    this.first = first;
    Layout layout = first.layout();
    int[] arcs =
        Arrays.stream(first.cutArcs())
            .filter(arc -> !libraries.has(layout.between.tails[arc]))
            .toArray();
    cut = Arrays.stream(arcs).mapToDouble(layout::weightOf).sum();
    cutOfTangle = new double[layout.groupCount];
    for (int arc : arcs) {
      int tangle = layout.tangleOf[layout.between.tails[arc]];
      if (tangle != Layout.NO_TANGLE) {
        cutOfTangle[tangle] += layout.weightOf(arc);
      }
    }
    long references =
        Arrays.stream(arcs)
            .mapToLong(arc -> layout.graph.referencesOf(layout.memberArcs.get(arc)).size())
            .sum();
    // The weight of one reference. In a cut of just a few references, even one is a large gain.
    double unit = Math.min(cut / Math.max(1, references), cut * LARGE / LEAST_REFERENCES);
    price =
        Doubles.constrainToRange(
            SHARE_FOR_A_MEMBER * cut, LEAST_REFERENCES * unit, REFERENCES_FOR_A_MEMBER * unit);
  }

  boolean paysFor(double gain, double trouble) {
    return gain > 0 && gain >= price * trouble;
  }

  boolean isLarge(double gain) {
    return gain > 0 && gain >= Math.min(LARGE * cut, LARGE_IN_PRICES * price);
  }

  boolean earnsAGroup(double gain) {
    return gain > 0 && gain >= Math.min(FOR_A_GROUP * cut, FOR_A_GROUP_IN_PRICES * price);
  }

  /** Whether a gain is the main thing to know about the whole cut. */
  boolean isMain(double gain) {
    return gain > 0 && gain >= DECISIVE * cut;
  }

  boolean isMost(double gain) {
    return gain > 0 && gain >= MOST * cut;
  }

  /** A step is also decisive if it does away with most of a smaller tangle, and pays its way. */
  boolean isDecisive(Candidate step, double gain) {
    int tangle = first.layout().tangleOf[first.layout().groupOf[step.members()[0]]];
    return isMain(gain)
        || (tangle != Layout.NO_TANGLE
            && gain >= MOST * cutOfTangle[tangle]
            && paysFor(gain, step.members().length + 1));
  }
}
