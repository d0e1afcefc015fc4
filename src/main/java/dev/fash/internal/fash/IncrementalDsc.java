package dev.fash.internal.fash;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.DegreeView;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Tarjan;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Keeps the strongly connected components up to date as FASH removes vertices. The paper runs DSC
 * on the whole rest of a component after each removal, although most of it usually stays connected.
 *
 * <p>Here each component has a root, with one {@link PathTree} of paths from the root and one of
 * paths to it. A vertex is in the root's component exactly if it is in both trees. After a removal
 * the trees are repaired locally, and only the vertices that drop out of a tree are decomposed
 * again. If the root itself is removed, the whole rest is.
 *
 * <p>This class also builds FASH's vertex sequence. Each component of two or more vertices is a
 * part of the {@link DegreeView}, and owns an interval of the sequence. When a component splits,
 * its pieces share its interval in such an order that no arc between two of them points left.
 */
final class IncrementalDsc {
  private static final int ROOT_CANDIDATES = 16;

  private final DegreeView view;

  /** The paths from each root, and those to it. */
  private final PathTree[] trees;

  private final Tarjan tarjan;
  private final int[] sequence;
  private final int[] position;
  private final int[] newPart;

  // By part. Part 0 is the view before the first decomposition.
  private int[] begin = new int[2];
  private int[] end = new int[2];
  private int[] root = new int[2];
  private int partCount = 1;

  /** Roots bear on the running time, never on the arcs that are cut. */
  private final SplittableRandom random = new SplittableRandom(1);

  IncrementalDsc(DegreeView view, Partition first) {
    int n = view.vertexCount();
    this.view = view;
    trees =
        new PathTree[] {
          new PathTree(view, view.out, view.in), new PathTree(view, view.in, view.out)
        };
    tarjan = new Tarjan(view.out.start, view.out.end, view.out.neighbor);
    sequence = first.members.clone();
    position = Permutations.inverse(sequence);
    newPart = new int[n];

    for (int c = 0; c < first.count; c++) {
      label(first.start[c], first.start[c + 1]);
    }
    view.splitAll(newPart);
    plantTrees(1);
  }

  /** The vertex sequence, which is final once the view is empty. */
  int[] sequence() {
    return sequence;
  }

  /** Puts a vertex before the rest of its component, and decomposes that rest. */
  void placeFirst(int v) {
    int part = view.part[v];
    moveTo(v, begin[part]++);
    view.remove(v);
    // What is left of the part lies between two intervals that have come off it.
    int[] bounds = {begin[part], end[part], end[part], end[part]};
    if (v != root[part]) {
      mend(part);
      bounds[1] = begin[part];
      bounds[2] = end[part];
    }
    // Here and below, a loop replaces two calls. The JIT compiler would inline both calls, and a
    // short run would be over before it had compiled them.
    for (int i = 0; i < bounds.length; i += 2) {
      decompose(bounds[i], bounds[i + 1]);
    }
    if (v != root[part] && end[part] - begin[part] == 1) {
      view.remove(root[part]);
    }
  }

  /** Moves what the root cannot reach to the front, and then what cannot reach it to the back. */
  private void mend(int part) {
    for (int side = 0; side < trees.length; side++) {
      IntList lost = trees[side].repair();
      for (int i = 0; i < lost.size(); i++) {
        if (position[lost.get(i)] >= begin[part]) {
          moveTo(lost.get(i), side == 0 ? begin[part]++ : --end[part]);
        }
      }
    }
  }

  private void moveTo(int v, int target) {
    int other = sequence[target];
    sequence[position[v]] = other;
    position[other] = position[v];
    sequence[target] = v;
    position[v] = target;
  }

  /** Splits an interval off its component, into components of its own. */
  private void decompose(int from, int to) {
    if (to - from <= 1) {
      if (to > from) {
        view.remove(sequence[from]);
      }
      return;
    }
    int firstNew = partCount;
    IntList sizes = tarjan.sort(sequence, from, to);
    for (int next = from; !sizes.isEmpty(); ) {
      int size = sizes.pop();
      label(next, next + size);
      next += size;
    }
    view.split(sequence, from, to, newPart);
    plantTrees(firstNew);
  }

  private void label(int from, int to) {
    int part = DegreeView.GONE;
    if (to - from > 1) {
      if (partCount == root.length) {
        begin = Arrays.copyOf(begin, 2 * partCount);
        end = Arrays.copyOf(end, 2 * partCount);
        root = Arrays.copyOf(root, 2 * partCount);
      }
      part = partCount++;
      begin[part] = from;
      end[part] = to;
    }
    for (int i = from; i < to; i++) {
      newPart[sequence[i]] = part;
      position[sequence[i]] = i;
    }
  }

  private void plantTrees(int firstPart) {
    for (int part = firstPart; part < partCount; part++) {
      root[part] = chooseRoot(part);
      for (PathTree tree : trees) {
        tree.plant(root[part], sequence, begin[part], end[part]);
      }
    }
  }

  /**
   * Losing the root costs a pass over the component. The best of a few random vertices tends to
   * last, and no pattern in the input can make it the next to go time after time.
   */
  private int chooseRoot(int part) {
    int size = end[part] - begin[part];
    int best = sequence[begin[part] + random.nextInt(size)];
    for (int i = Math.min(ROOT_CANDIDATES, size / 2); i > 0; i--) {
      int v = sequence[begin[part] + random.nextInt(size)];
      if (random.nextBoolean()) {
        // A random successor is likelier to be well connected than a random vertex.
        v = view.out.neighbor[view.out.start[v] + random.nextInt(view.out.degree[v])];
      }
      if (stamina(v) > stamina(best) || (stamina(v) == stamina(best) && v > best)) {
        best = v;
      }
    }
    return best;
  }

  /** High for a vertex that is hard to cut off and that TAKEMAX has no reason to pick. */
  private int stamina(int v) {
    return view.surplus(v) > 0
        ? -view.surplus(v)
        : view.out.degree[v] - Integer.signum(view.surplus(v));
  }
}
