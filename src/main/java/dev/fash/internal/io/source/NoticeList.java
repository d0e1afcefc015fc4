package dev.fash.internal.io.source;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;

/**
 * Notices as the library's callers see them, which is as text. The command asks for the values
 * behind such a list, so that they need not be public.
 */
public final class NoticeList extends AbstractList<String> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final transient List<Notice> notices;

  public NoticeList(List<Notice> notices) {
    this.notices = notices;
  }

  public static List<Notice> valuesOf(List<String> fromGraphFile) {
    return ((NoticeList) fromGraphFile).notices;
  }

  @Override
  public String get(int index) {
    return notices.get(index).toText(Remedy::asCall);
  }

  @Override
  public int size() {
    return notices.size();
  }

  private Object writeReplace() {
    return List.copyOf(this);
  }
}
