package dev.fash.internal.io.bytecode;

/**
 * A field or a method, or with an empty name the class itself.
 *
 * @param owner the internal name of its class, or the descriptor of an array
 */
record Member(String owner, String name, String descriptor) implements Comparable<Member> {
  static final Member NONE = new Member("", "", "");

  boolean isMethod() {
    return descriptor.startsWith("(");
  }

  boolean isConstructor() {
    return name.equals("<init>");
  }

  /**
   * Whether two methods have the same name and as many parameters. Their types are not compared,
   * since generic ones can differ in the class files and still be the same in the source.
   */
  boolean resembles(Member other) {
    return name.equals(other.name) && isMethod() && other.isMethod() && arity() == other.arity();
  }

  private int arity() {
    int count = 0;
    int end = descriptor.lastIndexOf(')');
    for (int at = 1; at < end; at = Math.max(at + 1, Types.end(descriptor, at))) {
      count++;
    }
    return count;
  }

  /** As in {@code shop.Tax.Rule.rate(int[])}, with a nested class spelled as in the source. */
  String showInFull() {
    return owner.replaceAll("(?<=[^/$])\\$", ".").replace('/', '.')
        + (name.isEmpty() ? "" : "." + name + parameters());
  }

  /** As in {@code Tax.rate(int[])}. */
  String show() {
    return Types.show(Types.ofConstant(owner)) + (name.isEmpty() ? "" : "." + name + parameters());
  }

  /** Without its class, unless it is a constructor. */
  String showBriefly() {
    return isConstructor() ? show() : name + parameters();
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
