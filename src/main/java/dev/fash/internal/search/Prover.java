package dev.fash.internal.search;

import dev.fash.internal.run.SearchContext;

/** Takes over a kernel that the search at its given effort did not prove. */
@FunctionalInterface
public interface Prover {
  /** Works until the kernel is proven or its time is up. */
  void prove(KernelSearch search, SearchContext context);
}
