package dev.fash.internal.io.bytecode;

import com.google.common.base.Strings;

/**
 * The ways in which a class file names another class, in plain words. Users select references by
 * these words, so they never change. Of several uses in one line, a report shows the first in this
 * order.
 */
enum UseKind {
  INHERITS("inherits from %s"),
  HAS_TYPE("has the type %s"),
  CALLS("calls %s"),
  WRITES("writes %s"),
  READS("reads %s"),
  REFERS("refers to %s"),
  TESTS("tests for %s"),
  LITERAL("names the class %s"),
  CATCHES("catches %s"),
  NEW_ARRAY("creates an array of %s"),
  RETURNS("returns %s"),
  TAKES("takes %s"),
  THROWS("throws %s"),
  BOUND("has a type variable of %s"),
  PERMITS("permits %s"),
  ANNOTATION("is annotated with %s"),
  ANNOTATION_VALUE("has an annotation with %s"),
  DEFAULT_VALUE("has a default value with %s"),
  LOCAL("has a variable of the type %s"),
  CASTS("casts to %s"),
  INLINES("inlines code of %s"),
  LAMBDA("has a lambda of the type %s"),
  LAMBDA_TYPE("has a lambda with %s"),

  // These come in through a member of a third class, or of the class itself.
  CALL_RESULT("calls %s, which returns %s"),
  CALL_PARAMETER("calls %s, which takes %s"),
  WRITTEN_FIELD("writes %s, which has the type %s"),
  READ_FIELD("reads %s, which has the type %s"),
  HANDLE_TYPE("refers to %s, which has %s in its type"),

  DYNAMIC("has a dynamic call with %s"),
  FRAME("holds a value of the type %s"),
  CONSTANT("names %s in its constant pool, as for an inlined constant");

  private final String words;

  UseKind(String words) {
    this.words = words;
  }

  /** A use has a member, a type, or both. */
  String show(Member member, String type) {
    if (type.isEmpty()) {
      return Strings.lenientFormat(words, member.show());
    }
    return member.owner().isEmpty()
        ? Strings.lenientFormat(words, Types.show(type))
        : Strings.lenientFormat(words, member.showBriefly(), Types.show(type));
  }
}
