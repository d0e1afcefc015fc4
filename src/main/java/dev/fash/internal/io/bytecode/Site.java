package dev.fash.internal.io.bytecode;

/**
 * Where some uses stand: a declaration, or one line of a method. A class file often tells the line
 * after the uses, so this is settled only when the whole class has been scanned.
 */
public final class Site {
  Member member;

  /** The name of the source file, without its folder. */
  String file;

  /** Zero if bytecode has none, as for a field, a supertype or an abstract method. */
  int line;

  /** Whether a compiler or generator wrote this, so that there is nothing here to edit. */
  boolean generated;

  /** Whether the code was copied to this line from an inline function. */
  boolean inlined;

  Site(Member member, String file, boolean generated) {
    this.member = member;
    this.file = file;
    this.generated = generated;
  }

  void moveTo(Site other) {
    file = other.file;
    line = other.line;
  }

  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  public boolean isGenerated() {
    return generated;
  }

  public String showMember() {
    return member.show();
  }

  /**
   * Orders places to edit, and gives 0 for the same. That is a line, or else a declaration. Those
   * with no line to show come last.
   */
  public int comparePlace(Site other) {
    int order = Integer.compareUnsigned(line - 1, other.line - 1);
    order = order != 0 || file.equals(other.file) ? order : file.compareTo(other.file);
    return order != 0 || line > 0 ? order : member.compareTo(other.member);
  }
}
