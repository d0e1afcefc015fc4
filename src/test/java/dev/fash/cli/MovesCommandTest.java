package dev.fash.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ObjectArrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MovesCommandTest {
  /** Core must not use web, and helper belongs there. */
  private static final String SHOP =
      "core/helper web/page 5|web/page core/helper 1|web/page core/order 20|core/order core/tax 9|core/tax web/link 1|web/page web/link 9|web/link core/tax 1";

  private static Outcome run(String... flags) {
    return Outcome.of(
        SHOP, ObjectArrays.concat(flags, new String[] {"--group-by=folder", "-"}, String.class));
  }

  @Test
  void theJsonHasTheStepsAndTheCutThatTheyLeave() {
    String json = run("--moves=1", "-fjson").clean().replaceAll("\\s|\"", "");
    assertTrue(
        json.contains(
            "moves:[{members:[core/helper],from:core,to:web,newGroup:false,weightAfter:1,publicMembers:[],largestTangleAfter:2,widen:[],obstacles:[],warnings:[]}],"
                + "feedbackArcsAfterMoves:[{source:core,target:web,weight:1,references:[{source:core/tax,target:web/link,weight:1}],referencesOmitted:0}]"),
        json);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "html", "markdown"})
  void eachReportShowsTheStepAndWhatIsLeft(String format) {
    String report = run("--moves=1", "-f", format).clean().replace("`", "");
    assertTrue(
        report.contains("Move helper from core to web")
            && report.contains("6 of its 6 is with web")
            && report.contains("leaves 1 edge (weight 1) to cut"),
        report);
  }

  @Test
  void aTriedMoveOfSeveralGroupsTakesAStepForEach() {
    String report =
        run("--try-move=*/l*=base", "--try-move=*/tax=base", "--try-move=core/h*=web").clean();
    assertTrue(
        report.contains("1. Split link off web, as the new group base")
            && report.contains("2. Move tax from core to base")
            && report.contains("3. Move helper from core to web")
            && report.contains("That leaves nothing to cut."),
        report);
  }

  @Test
  void thePlanTakesThePlaceOfTheTanglesUnlessAllIsAskedFor() {
    assertFalse(run("--moves=1").clean().contains("Tangle 1"));
    assertTrue(run("--moves=1", "--all").clean().contains("Without the moves:\n\nTangle 1"));
  }

  @Test
  void aPinnedMemberStays() {
    assertFalse(run("--moves=3", "--pin=*/helper").clean().contains("Move helper"));
    assertTrue(run("--moves=3", "--pin=nobody").err().contains("--pin 'nobody' matches no vertex"));
  }

  @Test
  void aReferenceInsideAGroupStaysIgnoredWhenAMoveBringsItOut() {
    String[] flags = {
      "--group-by=folder", "--moves=1", "--pin=web", "--ignore=core/order->core/helper", "-"
    };
    assertTrue(
        Outcome.of(SHOP + "|core/order core/helper 4", flags)
            .clean()
            .contains("from weight 6 to 1."));
  }

  @Test
  void aPageShowsTheDoubtsAboutItsInput() {
    for (String format : List.of("-fhtml", "-fmarkdown")) {
      Outcome outcome = Outcome.of("Orders -> billing|billing -> orders", format, "-");
      assertTrue(
          outcome.err().contains("warning")
              && outcome.out().contains("Warning")
              && outcome.out().contains("stdin"),
          outcome.toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --moves 3                               | --moves needs groups
      --moves 0 --group-by folder             | a whole number from 1
      --moves 3 --group-by folder-tree        | one group for each vertex
      --moves 3 --group-by folder --vertices  | does not work with --vertices
      --moves 3 --group-by folder -a fash     | does not work with -a fash
      --moves 3 --group-by folder -f dot      | needs -f text
      --moves 3 --baseline b                  | without --baseline
      --widen                                 | needs --moves
      --try-move a=b                          | --try-move needs groups
      --try-move core --group-by folder       | takes GLOB=GROUP
      --try-move x=web --group-by folder      | 'x' matches no member
      --try-move web/*=web --group-by folder  | are there already
      --try-move a=b --baseline b             | without --baseline
      --try-move a=b --vertices               | does not work with --vertices
      --pin a                                 | needs --moves
      --no-unneeded                           | needs --baseline
      --max-weight -1                         | zero or more
      --max-weight NaN                        | zero or more
      --max-weight 1 --baseline b --freeze    | is part of a check
      """)
  void whatMakesNoSenseIsRefused(String flags, String message) {
    Outcome.of(SHOP, (flags + " -").split(" ")).assertRefused(message);
  }
}
