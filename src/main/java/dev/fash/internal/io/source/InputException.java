package dev.fash.internal.io.source;

/**
 * The input is refused. The public readers pass it on as the cause of a {@code GraphFileException}.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final transient Notice notice;

  public InputException(Notice notice) {
    super(notice.toText(Remedy::asCall));
    this.notice = notice;
  }
}
