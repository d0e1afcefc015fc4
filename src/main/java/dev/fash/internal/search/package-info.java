/**
 * The driver of the local search and of the exact algorithm. It takes a graph with a cost for each
 * arc, and gives a vertex order, a lower bound, and whether the bound proves the order best. Start
 * at {@link Search#solve}, which lists the phases.
 *
 * <p>The search splits the graph into strongly connected {@link Component}s, and shrinks each by
 * rules that keep its optimum. The strongly connected pieces that remain are the {@link Kernel}s.
 * On each kernel several {@link Method}s take turns, some to find a lighter cut and some to raise
 * the lower bound, until the two meet or the work is spent. {@link Schedule} shares the work
 * between the kernels, and {@link KernelSearch} shares it between the methods of one kernel.
 *
 * <p>Work is counted and not timed, so that results repeat. Its unit is the <em>arc visit</em>,
 * which is one look at one arc. Larger amounts are given in <em>sweeps</em>: a sweep is the work
 * that annealing needs to move each vertex of a kernel once. An array named {@code costs} holds the
 * caller's weights as doubles, and an array named {@code weights} holds the integers that the
 * search uses in their place.
 *
 * <ul>
 *   <li>{@link ReducedComponent} and {@link KernelSet} lead from a component to its kernels. {@link
 *       FineWeights} proves cuts whose weights had to be rounded.
 *   <li>{@link GuidedSearch} restates layers and a preferred order for the search, which knows that
 *       order as a {@link Preference} and ends with a {@link TieBreak}.
 *   <li>A method belongs to a {@link Track}, saves up work in an {@link Account}, and spends it in
 *       a {@link Turn}. A {@link Prover} adds an outside solver as one more method.
 *   <li>The methods are {@link Packer}, {@link Relaxer}, {@link Diver}, {@link MaskSearch}, {@link
 *       Brancher} and {@link Annealing}. They build on {@link Dive}, {@link BranchAndCut}, {@link
 *       Rounding} and the packages below this one.
 * </ul>
 */
package dev.fash.internal.search;
