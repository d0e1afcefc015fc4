package dev.fash.internal.io.bytecode;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/**
 * Guesses which constants that are not public a class may use without a trace. The compiler copies
 * a constant's value to its users, and mostly leaves a mention of the constant's class there. But
 * in a {@code case} label, in an annotation, in a string concatenation and in {@code count += STEP}
 * it leaves only the value. So we look for the values of a package's constants in those places. An
 * equal value may also be there by chance.
 */
final class HiddenConstants {
  /**
   * A constant with the two forms in which its value can show.
   *
   * @param valueHash as in {@link Outline#bareValues}
   * @param text as it would stand in a concatenation
   */
  private record Constant(Member member, int valueHash, String text) {}

  private final ListMultimap<String, Constant> byPackage = ArrayListMultimap.create();

  HiddenConstants(Collection<Outline> types) {
    for (Outline type : types) {
      for (Outline.Declared field : type.declared) {
        Object value = field.constant();
        if (value != null && !field.is(Opcodes.ACC_PUBLIC)) {
          Member member = field.member();
          byPackage.put(
              type.packagePrefix(), new Constant(member, value.hashCode(), textOf(member, value)));
        }
      }
    }
  }

  /** A class file stores characters and truth values as integers. */
  private static String textOf(Member field, Object value) {
    if (value instanceof Integer number && field.descriptor().equals("C")) {
      return String.valueOf((char) number.intValue());
    }
    return field.descriptor().equals("Z") ? String.valueOf(!value.equals(0)) : value.toString();
  }

  /** The constants of a class's package whose values it has in one of those places. */
  List<Member> perhapsUsedBy(Outline user) {
    if (user.bareValues.isEmpty() && user.joinedTexts.isEmpty()) {
      return List.of();
    }
    Set<Integer> values = new HashSet<>(user.bareValues);
    return byPackage.get(user.packagePrefix()).stream()
        .filter(
            constant -> values.contains(constant.valueHash()) || isJoinedBy(user, constant.text()))
        .map(Constant::member)
        .toList();
  }

  private static boolean isJoinedBy(Outline user, String text) {
    return !text.isEmpty() && user.joinedTexts.stream().anyMatch(joined -> joined.contains(text));
  }
}
