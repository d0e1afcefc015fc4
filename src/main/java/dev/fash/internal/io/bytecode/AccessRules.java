package dev.fash.internal.io.bytecode;

import dev.fash.internal.io.source.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Tells which classes have to share a package, by the rules of access in JLS 6.6 and JVMS 5.4.4, of
 * overriding, and of sealed classes. Where bytecode leaves a doubt, it takes them to be tied.
 */
public final class AccessRules {
  private static final String CONSTRUCTOR = "<init>";

  private final Function<String, @Nullable Outline> classes;

  /** For the classes that were asked about, the flags of each member by name and descriptor. */
  private final Map<String, Map<String, Integer>> members = new HashMap<>();

  /** The function gives null for a class outside the input. Names are internal ones. */
  public AccessRules(Function<String, @Nullable Outline> classes) {
    this.classes = classes;
  }

  /** The classes that one class cannot leave behind. It may be among them itself. */
  public Set<String> tiesOf(Outline type, Collection<Use> uses) {
    Set<String> ties = new HashSet<>();
    List<Outline> lineage = lineageOf(type.name);
    for (Use use : uses) {
      Outline target = classes.apply(use.target);
      if (target != null && (use.kind == UseKind.PERMITS || needsPackageOf(type, use, target))) {
        ties.add(target.name);
      }
    }
    for (Member member : type.accessed) {
      addTiesOfAccess(type, member, ties);
    }
    for (Outline ancestor : lineage.subList(1, lineage.size())) {
      if (sharePackage(type, ancestor)
          && (overridesPackageMethod(type, ancestor) || isSealedByConstructors(ancestor))) {
        ties.add(ancestor.name);
      }
    }
    return ties;
  }

  private boolean needsPackageOf(Outline user, Use use, Outline target) {
    if (!sharePackage(user, target)) {
      return false;
    }
    boolean inherited =
        has(target.access, Opcodes.ACC_PROTECTED)
            && target.outer != null
            && isSubclass(user.name, target.outer);
    return !(target.isPublic() || inherited)
        // Nothing can be imported from the default package.
        || !target.name.contains("/")
        // An inlined constant leaves only its class behind, so it may be any of that class's.
        || (use.kind == UseKind.CONSTANT
            && target.declared.stream()
                .anyMatch(field -> field.isConstant() && !has(field.access(), Opcodes.ACC_PUBLIC)));
  }

  /** A member is inherited only through classes that can access it, so those are tied as well. */
  private void addTiesOfAccess(Outline user, Member member, Set<String> ties) {
    List<Outline> lineage = lineageOf(member.owner());
    int depth = member.name().equals(CONSTRUCTOR) ? Math.min(1, lineage.size()) : lineage.size();
    for (int i = 0; i < depth; i++) {
      Outline holder = lineage.get(i);
      Integer access = membersOf(holder).get(keyOf(member));
      if (access != null) {
        if (sharePackage(user, holder) && !isOpenTo(user, member, holder, access)) {
          lineage
              .subList(isPackagePrivate(access) ? 0 : i, i + 1)
              .forEach(type -> ties.add(type.name));
        }
        return;
      }
    }
  }

  /** From another package, a subclass has a protected instance member only on its own objects. */
  private boolean isOpenTo(Outline user, Member member, Outline holder, int access) {
    if (!has(access, Opcodes.ACC_PROTECTED)) {
      return has(access, Opcodes.ACC_PUBLIC);
    }
    boolean throughSuper =
        user.superCalls.contains(member)
            && !user.parentCalls.contains(member.name().equals(CONSTRUCTOR) ? Member.NONE : member);
    return isSubclass(user.name, holder.name)
        && (has(access, Opcodes.ACC_STATIC)
            || throughSuper
            || isSubclass(member.owner(), user.name));
  }

  /** From another package it would still compile, and silently override nothing. */
  private boolean overridesPackageMethod(Outline type, Outline ancestor) {
    return ancestor.declared.stream()
        .anyMatch(
            method ->
                isPackagePrivate(method.access())
                    && !has(method.access(), Opcodes.ACC_STATIC)
                    && method.member().descriptor().startsWith("(")
                    && !method.member().name().equals(CONSTRUCTOR)
                    && membersOf(type).containsKey(keyOf(method.member())));
  }

  /** Kotlin seals a class for an old JVM by making all its constructors private. */
  private static boolean isSealedByConstructors(Outline type) {
    return type.declared.stream()
        .noneMatch(
            method ->
                method.member().name().equals(CONSTRUCTOR)
                    && !has(method.access(), Opcodes.ACC_SYNTHETIC));
  }

  /** A class and its superclasses in the input. The limit ends the walk on forged cycles. */
  private List<Outline> lineageOf(String name) {
    List<Outline> lineage = new ArrayList<>();
    for (Outline type = classes.apply(name);
        type != null && lineage.size() < Limits.NESTING;
        type = type.parent == null ? null : classes.apply(type.parent)) {
      lineage.add(type);
    }
    return lineage;
  }

  private boolean isSubclass(String name, String ancestor) {
    return lineageOf(name).stream().anyMatch(type -> type.name.equals(ancestor));
  }

  private Map<String, Integer> membersOf(Outline type) {
    return members.computeIfAbsent(
        type.name,
        name -> {
          Map<String, Integer> flags = new HashMap<>();
          type.declared.forEach(
              each -> flags.merge(keyOf(each.member()), each.access(), (a, b) -> a & b));
          return flags;
        });
  }

  private static String keyOf(Member member) {
    return member.name() + ";" + member.descriptor();
  }

  private static boolean sharePackage(Outline one, Outline other) {
    int end = one.name.lastIndexOf('/');
    return end == other.name.lastIndexOf('/') && one.name.regionMatches(0, other.name, 0, end);
  }

  private static boolean isPackagePrivate(int access) {
    return !has(access, Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED);
  }

  private static boolean has(int access, int flags) {
    return (access & flags) != 0;
  }
}
