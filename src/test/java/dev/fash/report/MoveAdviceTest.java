package dev.fash.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.testing.Sketch;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which steps are suggested or can be tried, on small designs. */
class MoveAdviceTest {
  private static final CycleOptions<String, DefaultWeightedEdge> DEFAULTS = CycleOptions.defaults();

  /** The root holds both the top of the design and its bottom. */
  private static final String FACADE =
      "app/Api>app/parse/Parser:9 app/Api>app/Error:2 app/parse/Parser>app/Error:7 app/parse/Parser>app/Text:7 app/Text>app/Error:30 app/parse/Lexer>app/parse/Parser:40 app/Api>app/Text:4";

  private static CycleReport<String, DefaultWeightedEdge> report(
      String sketch, CycleOptions<String, DefaultWeightedEdge> options) {
    return CycleReport.check(Groups.of(Sketch.of(sketch).graph(), Groups.byFolder()), options);
  }

  @Test
  void aTopIsSplitOffInsteadOfMovedToWhatItCalls() {
    assertTrue(
        report(FACADE, DEFAULTS.withMoves(3))
            .toString()
            .contains(
                """
        Moving 1 member takes the cut from weight 9 to 0, and the largest tangle from 2 groups to 0.
        Without the references of app/Api, a tangle of 2 groups would be gone.
          1. Split Api off app, as the new group app/top  (weight 9 less to cut, 0 left, no tangle)
              nothing else in the tangle uses it, so it can lie above it
              ends the dependency app -> app/parse

        That leaves nothing to cut.
        """));
  }

  @ParameterizedTest
  @CsvSource({"stream, true", "internal, false", "impl/stream, false"})
  void whatIsOpenNeverMovesIntoAnInternalGroup(String group, boolean moves) {
    String sketch =
        "api/Json>G/Reader:20 G/Reader>api/Style:9 api/Json>api/Style api/Other>api/Json G/Writer"
            .replace("G", group);
    assertEquals(
        moves,
        report(sketch, DEFAULTS.withMoves(1)).getMoves().stream()
            .anyMatch(move -> move.getTo().equals(group)));
  }

  @Test
  void straysStayWhereOneSplitLeavesLessThanMovingThemAll() {
    StringBuilder sketch =
        new StringBuilder("app/Api>io/In:20 io/In>app/Options:3 io/In>io/Raw:30");
    for (String group : List.of("a", "b", "c", "d")) {
      sketch.append(
          " app/Api>G/Work:20 G/Work>G/Part:30 G/Stray>app/Options:5".replace("G", group));
    }
    assertEquals(
        "[Split Options off app, as the new group app/common]",
        report(sketch.toString(), DEFAULTS.withMoves(4)).getMoves().toString());
  }

  @Test
  void aStrayGoesHomeThoughMostOfItsReferencesAreWithManyOtherGroups() {
    StringBuilder sketch =
        new StringBuilder(
            "base/Pool>web/Log:5 web/Log>base/Clock:4 web/Page>base/Pool:30 web/Page>web/Log:2 base/Pool>base/Clock:60 web/Page>web/Form:30");
    for (String group : List.of("a", "b", "c", "d", "e", "f")) {
      sketch.append(" G/Work>web/Log:4".replace("G", group));
    }
    assertEquals(
        "[Move Log from web to base]",
        report(sketch.toString(), DEFAULTS.withMoves(3)).getMoves().toString());
  }

  @ParameterizedTest
  @CsvSource({"0, true", "2, true", "9, false"})
  void aStepEndsADependencyOrElseRemovesMostOfTheCut(int otherReferences, boolean moves) {
    String sketch =
        "core/PageHelper>web/Page:12 web/Page>core/Order:40 core/Order>core/Tax:50 web/Page>web/PageLink:50"
            + (otherReferences == 0 ? "" : " core/Tax>web/PageLink:" + otherReferences);
    var options = DEFAULTS.withMoves(1).withPinnedMembers(member -> !member.endsWith("Helper"));
    assertEquals(
        moves ? "[Move PageHelper from core to web]" : "[]",
        report(sketch, options).getMoves().toString());
  }

  @Test
  void anEdgeThatLeavesTheCutIsNotSaidToBeGone() {
    String text =
        report("a/A>b/B:2 b/B>a/A:3 a/C>b/B:4 a/A>a/D", DEFAULTS.withTryMove("a/C"::equals, "b"))
            .toString();
    assertTrue(text.contains("no longer has to be cut: b -> a (weight 3)"), text);
    assertTrue(text.contains("has to be cut instead: a -> b (weight 2)"), text);
  }

  /** With a second tangle that no move can mend, the members are not taken for strays. */
  private static final String BESIDES = " a/x>b/y b/y>a/x".repeat(60);

  @ParameterizedTest
  @CsvSource({"'', true", "bind/Binder>json/Style, false", "json/Style>json/Json, false"})
  void aFoundationSinksIntoTheOnlyOtherGroupThatUsesIt(String more, boolean sinks) {
    String sketch =
        "json/Json>stream/Reader:30 stream/Reader>json/Style:9 json/Json>json/Style:11 stream/Writer>stream/Reader:40 json/Builder>json/Json:40 json/Builder>json/Tree:5";
    assertEquals(
        sinks,
        report((sketch + BESIDES + " " + more).strip(), DEFAULTS.withMoves(1))
            .toString()
            .contains("Move Style from json to stream"));
  }

  @ParameterizedTest
  @CsvSource({"LockMode, db/lock", "SaveMode, ''"})
  void aNewGroupTakesOnlyMembersThatHaveToDoWithEachOther(String second, String group) {
    String sketch =
        "core/Query>db/LockKey:5 core/Query>db/X:5 io/Pipe>db/LockKey:2 io/Pipe>db/X:2 db/Driver>core/Query:30 db/Driver>db/Pool:50 core/Plan>core/Query:50 db/Pool>core/Plan:9 db/Pool>db/LockKey:9 db/Pool>db/X:9";
    var options = DEFAULTS.withMoves(5).withPinnedMembers("db/Driver"::equals);
    assertEquals(
        group,
        report(sketch.replace("X", second) + BESIDES, options).getMoves().stream()
            .map(Move::getTo)
            .collect(Collectors.joining()));
  }

  @Test
  void aFamilyMovesWholeOrNotAtAll() {
    String sketch =
        "app/Main>util/MapResolver:4 util/MapResolver>app/Config:3 util/ListResolver>util/Lists:9 app/Main>util/Lists:9 util/Lists>util/Maps:30 util/Maps>util/Lists:30 app/Main>app/Config:30 app/Config>app/Main:30";
    assertEquals(List.of(), report(sketch, DEFAULTS.withMoves(5)).getMoves());
    assertEquals(
        List.of("util/MapResolver"),
        report(sketch.replace("ListResolver", "ListBuilder"), DEFAULTS.withMoves(5))
            .getMoves()
            .get(0)
            .getMembers());
  }

  @Test
  void aFoundationLeavesWithWhatItUses() {
    String sketch =
        "dom/Node>help/Check:9 help/Check>help/Failure help/Fetch>dom/Node:20 help/Fetch>help/Check:12 dom/Node>dom/Tag:50 dom/Tag>dom/Node:50 help/Fetch>help/Url:40 help/Url>help/Fetch:40";
    Move<?> move = report(sketch, DEFAULTS.withMoves(2)).getMoves().get(0);
    assertEquals(Set.of("help/Check", "help/Failure"), Set.copyOf(move.getMembers()));
    assertTrue(
        move.isNewGroup() && move.getWeightAfter() == 0 && move.getLargestTangleAfter() == 0);
  }

  @ParameterizedTest
  @CsvSource({"0", "1", "2", "3"})
  void theMemberThatCausesATangleIsNamedAndCutOfTwoEqualCuts(int seed) {
    String sketch =
        "web/index.ts>core/web.ts api/index.ts>core/api.ts core/all.ts>web/index.ts core/all.ts>api/index.ts";
    var options = DEFAULTS.withSearchOptions(FeedbackArcSetOptions.defaults().withSeed(seed));
    String text = report(sketch, options).toString();
    assertTrue(text.contains("core/all.ts alone causes this tangle"), text);
    assertTrue(text.contains("cut core -> web") && text.contains("cut core -> api"), text);
    assertFalse(
        report(sketch + " core/api.ts>web/index.ts", options).toString().contains("causes"));
    assertFalse(report("a/x>b/y b/y>a/x", options).toString().contains("causes"));
  }

  @Test
  void aTriedMoveIsPricedEvenIfItMakesACycleAndThePlanGoesOnFromIt() {
    String sketch =
        "web/Page>core/Order:5 web/Page>web/Link:2 web/Link>web/Url:3 core/Order>core/Tax:9";
    var options = DEFAULTS.withTryMove("web/Link"::equals, "core");
    Move<?> move = report(sketch, options).getMoves().get(0);
    assertEquals(List.of(3.0, 2), List.of(move.getWeightAfter(), move.getLargestTangleAfter()));
    assertEquals(
        "[Move Link from web to core, Move Url from web to core]",
        report(sketch, options.withMoves(1).withPinnedMembers("web/Page"::equals))
            .getMoves()
            .toString());
    for (String nobody : List.of("core/Tax", "none")) {
      assertThrows(
          IllegalArgumentException.class,
          () -> report(sketch, DEFAULTS.withTryMove(nobody::equals, "core")));
    }
    assertThrows(
        IllegalArgumentException.class, () -> report(sketch, options.withKeptEdges(edge -> true)));
  }

  @Test
  void groupsAreNeverMerged() {
    var report = report("a/x>b/y:5 b/y>a/x:5", DEFAULTS.withMoves(9));
    assertEquals(List.of(), report.getMoves());
    assertTrue(report.toString().contains("No move that makes sense"));
  }

  @Test
  void aNewGroupIsASiblingWhereGroupsHoldTheirSubfolders() {
    var groups =
        Groups.of(
            Sketch.of(FACADE.replace("app/parse/", "src/parse/deep/").replace("app/", "src/app/"))
                .graph(),
            Groups.byFolder(2));
    assertEquals(
        "src/top", CycleReport.check(groups, DEFAULTS.withMoves(1)).getMoves().get(0).getTo());
  }

  @Test
  void aTimeLimitOrAnInterruptLeavesTheReportWithoutTheRest() {
    var groups = Groups.of(Sketch.of(FACADE).graph(), Groups.byFolder());
    var cut = FeedbackArcSets.find(groups);
    var limited =
        DEFAULTS
            .withMoves(3)
            .withSearchOptions(FeedbackArcSetOptions.defaults().withTimeLimit(Duration.ofNanos(1)));
    assertTrue(CycleReport.of(groups, cut, limited).toString().contains("moves was stopped"));
    Thread.currentThread().interrupt();
    String text = CycleReport.of(groups, cut, DEFAULTS.withMoves(3)).toString();
    assertTrue(Thread.interrupted() && text.contains("moves was stopped"), text);
  }

  @Test
  void aGraphThatDoesNotKnowItsMembersIsRefused() {
    var files = Sketch.of(FACADE).graph();
    for (var graph :
        List.of(files, Groups.ofTree(files, Groups.byFolder(), '/', Object::toString))) {
      assertThrows(
          IllegalArgumentException.class, () -> CycleReport.check(graph, DEFAULTS.withMoves(1)));
    }
  }

  @Test
  void aHeavyEdgeIsSummedUpByMemberAndTheRestOfItsCycleIsShown() {
    String sketch =
        "s/Reader>g/Strict ".repeat(4)
            + "s/Writer>g/Style ".repeat(2)
            + "g/Json>m/Map ".repeat(7)
            + "m/Map>s/Reader ".repeat(8);
    String text = report(sketch, DEFAULTS).toString();
    assertTrue(
        text.contains(
            """
              from Reader (4), Writer (2)
              to Strict (4), Style (2)
              - s/Reader -> g/Strict
              - s/Writer -> g/Style
              - and 4 more
              on to m, 1 of 7: g/Json -> m/Map
              back to s, 1 of 8: m/Map -> s/Reader
        """),
        text);
    assertTrue(text.endsWith("use CycleOptions.withMoves(10)."), text);
    assertFalse(report("a/x>b/y b/y>a/x ".repeat(5), DEFAULTS).toString().contains("withMoves"));
  }
}
