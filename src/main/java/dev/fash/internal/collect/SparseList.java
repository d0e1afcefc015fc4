package dev.fash.internal.collect;

import java.util.ArrayList;
import java.util.List;

/** A list that takes no memory for as long as all its items are one default. */
public final class SparseList<T> {
  private final T usual;
  private final List<T> items = new ArrayList<>();

  public SparseList(T usual) {
    this.usual = usual;
  }

  /** The default for any index that was not set. */
  public T get(int index) {
    return index < items.size() ? items.get(index) : usual;
  }

  public void set(int index, T item) {
    if (index < items.size()) {
      items.set(index, item);
    } else if (item != usual) {
      while (items.size() < index) {
        items.add(usual);
      }
      items.add(item);
    }
  }

  /** Only defaults come from this index on. */
  public int end() {
    return items.size();
  }
}
