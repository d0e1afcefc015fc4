package dev.fash.internal.report.model;

import java.util.List;

/**
 * The outcome of checking a graph against a <em>ratchet</em>, which is a baseline that lets the
 * debt fall and never rise. A <em>pair</em> is two members, such as classes, of which the first
 * uses the second. The <em>debt</em> is the smallest set of pairs whose removal breaks all cycles
 * between the groups. The baseline has an <em>entry</em> for each pair of the debt at the time when
 * it was written.
 *
 * @param allowed how many pairs the baseline allows
 * @param paid how many further entries it has whose members still exist but no longer form a pair.
 *     Those allow nothing
 * @param found the size of the smallest cut that was found, or {@link #NO_CUT}
 * @param least a size that no cut is below. It is 0 if the check passes, which needs no bound
 * @param blamed the new pairs that fail the check. It passes if there are none
 * @param replacements if the check passes, those pairs of its cut that the baseline does not list
 * @param gone how many entries name a member that is no longer there
 * @param looksRenamed whether the baseline's order of the groups names a group that has gone, and
 *     also lacks a group that is new
 */
public record Debt(
    int allowed,
    int paid,
    int found,
    int least,
    List<Pair> blamed,
    List<Pair> replacements,
    int gone,
    boolean looksRenamed) {
  /** The size of the cut if kept edges rule out every cut. */
  public static final int NO_CUT = Integer.MAX_VALUE;

  /** The names of two members. */
  public record Pair(String source, String target) {}

  /** False if the check fails only because no search could tell. */
  public boolean decided() {
    return blamed.isEmpty() || least > allowed;
  }

  /** Whether the check passes only with the entries whose members have gone. */
  public boolean usesRoom() {
    return blamed.isEmpty() && found > allowed - gone;
  }

  /** Whether a check that passes has seen that the file is behind the graph. */
  public boolean isStale() {
    return blamed.isEmpty() && (looksRenamed || !replacements.isEmpty());
  }
}
