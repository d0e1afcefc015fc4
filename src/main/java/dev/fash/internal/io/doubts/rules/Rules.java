package dev.fash.internal.io.doubts.rules;

import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.model.Notation;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.Union;
import dev.fash.internal.io.source.Notice;
import java.util.ArrayList;
import java.util.List;

/**
 * Raises the doubts, once all inputs are parsed. A rule looks at one input and reports what it
 * finds through {@link Evidence}.
 *
 * <p>At the end, this class drops each doubt that the caller's options have settled, or turns it
 * into a plain notice. So a new rule works without looking at the options. Some rules do ask {@code
 * settles} themselves, either to skip a costly search, as {@link OddNames} does, or to give a
 * milder notice in place of the doubt, as {@link SimilarNames} does.
 */
public final class Rules {
  private Rules() {}

  /**
   * The list of all rules. A strict reader reports only the first doubt, so specific ones come
   * first.
   */
  private static void applyAll(Evidence evidence) {
    AccountRules.checkEntries(evidence);
    AccountRules.checkLostLines(evidence);
    AccountRules.checkEmptiness(evidence);
    HeaderRules.check(evidence);
    TableRules.checkRowCount(evidence);
    TableRules.checkPositions(evidence);
    AdjacencyRules.check(evidence);
    SimilarNames.check(evidence);
    UnusedWeights.check(evidence);
    NoPaths.check(evidence);
    OddNames.check(evidence);
  }

  /** Runs all rules, and returns the notices and the unsettled doubts of all inputs. */
  public static List<Notice> judge(Union union) {
    Roles roles = new Roles(union.graph, union.parts);
    List<Notice> notices = new ArrayList<>();
    for (ParsedGraph part : union.parts) {
      // The names and weights of class files leave no doubt.
      if (part.layout != Notation.CLASSES) {
        applyAll(new Evidence(part, roles));
      }
      notices.addAll(unsettled(part));
    }
    return notices;
  }

  /**
   * Judges only what the parser has noted in its account. This is for {@code DotImporter}, whose
   * callers have no options with which to settle the doubts of the other rules.
   */
  public static List<Notice> judgeAccount(ParsedGraph parsed) {
    AccountRules.checkEntries(new Evidence(parsed, new Roles(parsed, List.of(parsed))));
    return unsettled(parsed);
  }

  private static List<Notice> unsettled(ParsedGraph part) {
    List<Notice> notices = new ArrayList<>();
    for (Notice notice : part.diagnostics.notices()) {
      Doubt kind = notice.doubt() == null ? null : Doubt.named(notice.doubt()).orElseThrow();
      if (kind == null || !part.settings.settles(kind)) {
        notices.add(notice);
      } else if (kind.isToldWhenSettled()) {
        notices.add(notice.withoutDoubt());
      }
    }
    return notices;
  }
}
