/**
 * The vocabulary for doubting an input. A doubt is a warning that the input has a second plausible
 * reading, which would change the answer. {@link Doubt} lists the kinds of doubt. A parser raises
 * no doubt itself. It writes what it has skipped or assumed into its {@link Account}, each with a
 * {@link Reason}, and the package {@code rules} then decides which of those entries are doubts.
 *
 * <h2>What every reader has to guarantee</h2>
 *
 * <ul>
 *   <li><b>Every line is accounted for.</b> Either a line gives a vertex or an edge, or the parser
 *       records it in the account, with the edges that it would have given. If the skipped edges
 *       could close a cycle, a rule raises a doubt. A rule also raises a doubt if a line gave
 *       nothing and is not in the account, since the parser has then lost it.
 *   <li><b>A parser never raises a doubt</b>, and a test checks that. Where a parser drops a cell
 *       or chooses between two readings, it only notes a reason in the account.
 *   <li><b>A rule raises every doubt that it sees</b>, whatever the caller's options are. {@code
 *       Rules} then drops the doubts that those options have answered, which {@code
 *       ReadSettings.settles} knows. For example, a doubt about the header is dropped if the caller
 *       has said whether there is one.
 *   <li><b>Advice refers to an option by a {@code Remedy}.</b> The library and the command have
 *       different names for each option. So a message, a {@code Notice}, holds a {@code Remedy} in
 *       place of the name, and becomes text only when it is shown. The library then spells the
 *       remedy as a method of {@code ReadOptions}, and the command's {@code RemedyFlags} spells it
 *       as a flag.
 *   <li><b>Advice never suggests an option that would drop fields</b> of the file.
 * </ul>
 *
 * <h2>How to add a doubt</h2>
 *
 * <ul>
 *   <li>For a doubt about the graph or its layout, write a method in the package {@code rules} that
 *       takes {@code Evidence}, as those of {@code TableRules} do, and list it in {@code
 *       Rules.applyAll}. The place in that list matters, because strict reading reports only the
 *       first doubt.
 *   <li>For a doubt about something that only a parser sees, add a constant to {@link Reason}, with
 *       its wording and its {@code Level}. The level says whether it is normally a doubt, a notice
 *       or not shown. Have the parser pass the constant to {@code Account.note}.
 *   <li>For another spelling of one name, such as {@code lib>=1.2} for {@code lib}, add a pattern
 *       to {@code Spellings.ANNOTATED}. Those patterns never see a name that {@code
 *       Spellings.isBare} accepts, such as {@code lib@1.2}. For such a spelling, add code to {@code
 *       Spellings.pieces}.
 *   <li>If no existing kind of doubt fits, add a constant to {@link Doubt}. Users pass its name to
 *       {@code --allow}, so the name can never change. If another option answers the doubt too, say
 *       so in {@code ReadSettings.settles}. A test fails until the doubt has a row in
 *       docs/formats.md.
 * </ul>
 */
package dev.fash.internal.io.doubts;
