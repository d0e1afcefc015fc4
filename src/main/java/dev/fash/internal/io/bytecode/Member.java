package dev.fash.internal.io.bytecode;

/**
 * A field or a method, or with an empty name the class itself.
 *
 * @param owner the internal name of its class, or the descriptor of an array
 */
record Member(String owner, String name, String descriptor) implements Comparable<Member> {
  static final Member NONE = new Member("", "", "");

  /** As in {@code Tax.rate(int[])}. */
  String show() {
    return Types.show(Types.ofConstant(owner)) + (name.isEmpty() ? "" : "." + name + parameters());
  }

  /** Without its class, unless it is a constructor. */
  String showBriefly() {
    return name.equals("<init>") ? show() : name + parameters();
  }

  private String parameters() {
    int end = descriptor.lastIndexOf(')');
    return end < 1 ? "" : "(" + Types.show(descriptor.substring(1, end)) + ")";
  }

  @Override
  public int compareTo(Member other) {
    int order = owner.compareTo(other.owner);
    order = order != 0 ? order : name.compareTo(other.name);
    return order != 0 ? order : descriptor.compareTo(other.descriptor);
  }
}
