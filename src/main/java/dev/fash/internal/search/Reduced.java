package dev.fash.internal.search;

import java.util.ArrayList;
import java.util.List;

/** A network broken down into kernels. Each starts with an order, and the small ones are solved. */
final class Reduced {
  final List<Kernel> kernels = new ArrayList<>();

  private final Decomposition decomposition;

  Reduced(Network network, Run run) {
    decomposition = new Decomposition(network, run);
    for (Network part : decomposition.kernels) {
      run.pass();
      boolean small = part.vertexCount <= run.settings.exactSize();
      Kernel kernel =
          new Kernel(part, small ? new SubsetDp(part).order() : Greedy.order(part, new Dice(0)));
      kernel.raiseBound(small ? kernel.cost() : 0);
      kernels.add(kernel);
    }
  }

  long cost() {
    return decomposition.offset() + kernels.stream().mapToLong(Kernel::cost).sum();
  }

  long bound() {
    return decomposition.offset() + kernels.stream().mapToLong(Kernel::bound).sum();
  }

  int[] order() {
    return decomposition.lift(k -> kernels.get(k).order());
  }
}
