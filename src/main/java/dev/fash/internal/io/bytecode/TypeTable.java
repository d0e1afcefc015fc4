package dev.fash.internal.io.bytecode;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * The classes in each descriptor and signature of a codebase. The same ones occur in many class
 * files, so each is parsed and stored once. Any thread may ask.
 */
public final class TypeTable {
  /** Where a type stands in a signature. One that stands alone counts as a result. */
  enum Role {
    BOUND,
    PARAMETER,
    RESULT,
    THROWN
  }

  /**
   * One class in a descriptor or signature.
   *
   * @param type the whole parameter, result or bound that holds it
   * @param isArgument whether it is a type argument there
   */
  record Part(String name, String type, Role role, boolean isArgument) {}

  private final Predicate<String> wanted;
  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private final Map<String, Part[]> types = new ConcurrentHashMap<>();
  private final Map<String, Part[]> classConstants = new ConcurrentHashMap<>();

  /** Classes whose internal names are not {@code wanted} are left out. */
  public TypeTable(Predicate<String> wanted) {
    this.wanted = wanted;
  }

  boolean wants(String name) {
    return wanted.test(name);
  }

  /** The one copy of a text. */
  String share(String text) {
    String known = texts.get(text);
    return known != null ? known : requireNonNullElse(texts.putIfAbsent(text, text), text);
  }

  Part[] ofSignature(String signature) {
    Part[] known = types.get(signature);
    return known != null ? known : types.computeIfAbsent(signature, this::parse);
  }

  Part[] ofClassConstant(String name) {
    Part[] known = classConstants.get(name);
    return known != null
        ? known
        : classConstants.computeIfAbsent(name, key -> parse(Types.ofConstant(key)));
  }

  private Part[] parse(String signature) {
    List<Part> parts = new ArrayList<>();
    int start = Types.forEachBound(signature, bound -> addParts(bound, Role.BOUND, parts));
    Role role = Role.RESULT;
    for (int at = start; at < signature.length(); at = Types.end(signature, at)) {
      switch (signature.charAt(at)) {
        case '(' -> role = Role.PARAMETER;
        case ')' -> role = Role.RESULT;
        case '^' -> role = Role.THROWN;
        default -> addParts(signature.substring(at, Types.end(signature, at)), role, parts);
      }
    }
    return parts.toArray(new Part[0]);
  }

  private void addParts(String type, Role role, List<Part> parts) {
    int arguments = type.indexOf('<');
    Types.forEachClass(
        type,
        (name, at) -> {
          if (wanted.test(name)) {
            parts.add(new Part(share(name), share(type), role, arguments >= 0 && at > arguments));
          }
        });
  }
}
