package dev.fash.internal.io.bytecode;

import dev.fash.internal.collect.IntList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * Reads descriptors and generic signatures (JVMS 4.3 and 4.7.9.1). The JVM never checks a
 * signature, and some compilers write broken ones, so nothing here fails. Nothing recurses either.
 */
final class Types {
  private static final String PRIMITIVE_CODES = "BCDFIJSZV";
  private static final List<String> PRIMITIVES =
      List.of("byte", "char", "double", "float", "int", "long", "short", "boolean", "void");

  private Types() {}

  /** The type that a class constant stands for. Only that of an array is a descriptor already. */
  static String ofConstant(String name) {
    return name.startsWith("[") ? name : "L" + name + ";";
  }

  /**
   * Hands over the internal name of each class in a type, with its place there. Of {@code
   * Outer<T>.Inner} that is only the outer class.
   */
  static void forEachClass(String types, ObjIntConsumer<String> action) {
    for (int at = 0; at < types.length(); ) {
      char code = types.charAt(at++);
      if (code == 'L' || code == 'T' || code == '.') {
        int end = endOfName(types, at);
        if (code == 'L') {
          action.accept(types.substring(at, end), at);
        }
        at = end;
      }
    }
  }

  private static int endOfName(String types, int from) {
    int at = from;
    while (at < types.length()
        && types.charAt(at) != ';'
        && types.charAt(at) != '<'
        && types.charAt(at) != '.') {
      at++;
    }
    return at;
  }

  /** The end of the one type that begins at {@code from}. */
  static int end(String types, int from) {
    int at = from;
    while (at < types.length() && types.charAt(at) == '[') {
      at++;
    }
    if (!types.startsWith("L", at) && !types.startsWith("T", at)) {
      return Math.min(at + 1, types.length());
    }
    for (int depth = 0; at < types.length(); at++) {
      char c = types.charAt(at);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (c == ';' && depth == 0) {
        return at + 1;
      }
    }
    return at;
  }

  /**
   * Hands over the bound of each type parameter, and returns where the rest of the signature
   * begins.
   */
  static int forEachBound(String signature, Consumer<String> action) {
    if (!signature.startsWith("<")) {
      return 0;
    }
    int at = signature.indexOf(':');
    while (at >= 0 && !signature.startsWith(">", at)) {
      if (signature.startsWith("::", at)) {
        at++;
      } else if (signature.startsWith(":", at)) {
        int end = end(signature, at + 1);
        action.accept(signature.substring(at + 1, end));
        at = end;
      } else {
        at = signature.indexOf(':', at);
      }
    }
    return at < 0 ? signature.length() : at + 1;
  }

  /** Types as the source has them, with commas between: {@code int[], List<? extends Page>}. */
  static String show(String types) {
    StringBuilder text = new StringBuilder();
    // For each class whose type arguments are being written, the dimensions that follow them.
    IntList open = new IntList();
    int dimensions = 0;
    boolean afterType = false;
    for (int at = 0; at < types.length(); ) {
      char code = types.charAt(at++);
      text.append(afterType && code != '>' ? ", " : "");
      int primitive = PRIMITIVE_CODES.indexOf(code);
      afterType = code == ';' || code == '*' || primitive >= 0;
      switch (code) {
        case 'L', 'T', '.' -> {
          int end = endOfName(types, at);
          text.append(code == '.' ? "." : "").append(shortName(types.substring(at, end)));
          at = end;
        }
        case '[' -> dimensions++;
        case '<' -> {
          open.add(dimensions);
          dimensions = 0;
          text.append('<');
        }
        case '>' -> {
          dimensions = open.isEmpty() ? 0 : open.pop();
          text.append('>');
        }
        case '*' -> text.append('?');
        case '+' -> text.append("? extends ");
        case '-' -> text.append("? super ");
        default -> text.append(primitive < 0 ? "" : PRIMITIVES.get(primitive));
      }
      if (afterType) {
        text.append("[]".repeat(dimensions));
        dimensions = 0;
      }
    }
    return text.toString();
  }

  /** Without its package, unless the class's own name could pass for one. */
  static String shortName(String internalName) {
    int start = internalName.lastIndexOf('/') + 1;
    return start < internalName.length() && Character.isUpperCase(internalName.charAt(start))
        ? internalName.substring(start)
        : internalName.replace('/', '.');
  }
}
