package dev.fash.internal.io.bytecode;

import com.google.common.collect.Iterables;
import dev.fash.internal.adapter.Tie;
import dev.fash.internal.text.Sentence;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/**
 * Tells what would break if a class were moved to another package. Each finding is a {@link Tie},
 * which is a reason why two classes have to stay in one package, or must not come to share one.
 * Ties follow from the rules of access (JLS 6.6 and JVMS 5.4.4), of overriding, and of sealed
 * classes.
 *
 * <p>For example, a class that calls a package-private method is tied to the class of that method.
 * This tie also names the method, since making it public would allow the move. A tie of the
 * opposite kind arises if a subclass in another package has a method that would begin to override a
 * package-private one once the two classes shared a package.
 *
 * <p>Where the bytecode does not show whether a move is safe, the classes are taken to be tied.
 */
public final class AccessRules {
  private final Hierarchy classes;
  private final HiddenConstants hiddenConstants;

  /** The classes are those of the input, by internal name. */
  public AccessRules(Map<String, Outline> outlines) {
    classes = new Hierarchy(outlines);
    hiddenConstants = new HiddenConstants(outlines.values());
  }

  /** The ties that the code of one class makes. They give internal names, its own perhaps too. */
  public Set<Tie> tiesOf(Outline type, Collection<Use> uses) {
    Set<Tie> ties = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>();
    for (Use use : uses) {
      Outline target = classes.get(use.target);
      if (target != null && use.kind == UseKind.PERMITS) {
        ties.add(inseparable(target, "%s is sealed, and permits %s", type, target));
      } else if (target != null && sharePackage(type, target) && seen.add(target.name)) {
        addTiesOfUse(type, target, ties);
      }
    }
    type.accessed.forEach(member -> addTiesOfAccess(type, member, ties));
    for (Outline ancestor : Iterables.skip(classes.lineageOf(type.name), 1)) {
      addTiesOfInheritance(type, ancestor, ties);
    }
    for (Member constant : hiddenConstants.perhapsUsedBy(type)) {
      ties.add(
          new Tie(
              constant.owner(),
              Tie.Kind.UNTRACED_CONSTANT,
              Sentence.of(
                  "%s contains the value of %s; if it uses that constant, make the constant public",
                  show(type), constant.show())));
    }
    return ties;
  }

  private void addTiesOfUse(Outline user, Outline target, Set<Tie> ties) {
    if (target.packagePrefix().isEmpty()) {
      ties.add(
          inseparable(target, "%s uses %s, and the default package has no imports", user, target));
    }
    boolean inherited =
        (target.access & Opcodes.ACC_PROTECTED) != 0
            && target.outer != null
            && classes.isSubclass(user.name, target.outer);
    if (!target.isPublic() && !inherited) {
      boolean canBePublic =
          target.outer != null
              ? isJava(target)
              : target.file.equals(
                  target.name.substring(target.packagePrefix().length()) + ".java");
      ties.add(
          canBePublic
              ? access(target, new Member(target.name, "", ""))
              : inseparable(
                  target, "%s uses %s, which cannot be public in its file", user, target));
    }
    // The compiler copies the value of a constant, and may fold it into another value. All that is
    // sure to remain is a mention of its class, so any user of the class may use any constant.
    for (Outline.Declared field : target.declared) {
      if (field.constant() != null
          && !field.is(Opcodes.ACC_PUBLIC)
          && !(field.is(Opcodes.ACC_PROTECTED) && classes.isSubclass(user.name, target.name))) {
        ties.add(access(target, field.member()));
      }
    }
  }

  /** A member is inherited only through classes that can access it, so those are tied as well. */
  private void addTiesOfAccess(Outline user, Member member, Set<Tie> ties) {
    List<Outline> lineage = classes.lineageOf(member.owner());
    int depth = member.isConstructor() ? Math.min(1, lineage.size()) : lineage.size();
    boolean found = false;
    for (int i = 0; i < depth && !found; i++) {
      Outline holder = lineage.get(i);
      for (Outline.Declared declared : classes.named(holder, member.name())) {
        boolean isUsed = declared.member().descriptor().equals(member.descriptor());
        found |= isUsed;
        if (declared.is(Opcodes.ACC_PRIVATE) || isOpenTo(user, member, holder, declared)) {
          continue;
        }
        if (isUsed && sharePackage(user, holder)) {
          for (Outline tied : lineage.subList(declared.isPackagePrivate() ? 0 : i, i + 1)) {
            addTiesOfWidening(user, tied, holder, declared, ties);
          }
        } else if (!isUsed
            && !sharePackage(user, holder)
            && !declared.is(Opcodes.ACC_SYNTHETIC)
            && declared.member().resembles(member)) {
          ties.add(
              new Tie(
                  holder.name,
                  Tie.Kind.OVERLOAD,
                  Sentence.of(
                      "a call in %s may then choose the overload %s, which it cannot see today",
                      show(user), declared.member().show())));
        }
      }
    }
  }

  /** From another package, a subclass has a protected instance member only on its own objects. */
  private boolean isOpenTo(Outline user, Member member, Outline holder, Outline.Declared declared) {
    if (!declared.is(Opcodes.ACC_PROTECTED)) {
      return declared.is(Opcodes.ACC_PUBLIC);
    }
    boolean throughSuper =
        user.superCalls.contains(member)
            && !user.parentCalls.contains(member.isConstructor() ? Member.NONE : member);
    return classes.isSubclass(user.name, holder.name)
        && (declared.is(Opcodes.ACC_STATIC)
            || throughSuper
            || classes.isSubclass(member.owner(), user.name));
  }

  /**
   * Ties a user to a class until a member is public. A method can be no less open than the one that
   * it overrides, so its namesakes in subclasses have to become public with it.
   */
  private void addTiesOfWidening(
      Outline user, Outline tied, Outline holder, Outline.Declared declared, Set<Tie> ties) {
    Member member = declared.member();
    if (!isJava(holder) || declared.is(Opcodes.ACC_SYNTHETIC)) {
      ties.add(inseparable(tied, "%s uses a part of %s that cannot be made public", user, holder));
      return;
    }
    ties.add(access(tied, member));
    if (!member.isMethod() || member.isConstructor()) {
      return;
    }
    for (Outline subclass : classes.descendantsOf(holder)) {
      for (Outline.Declared namesake : classes.resembling(subclass, member)) {
        if (namesake.is(Opcodes.ACC_PRIVATE)
            || (declared.isPackagePrivate() && !sharePackage(subclass, holder))) {
          ties.add(
              new Tie(
                  tied.name,
                  Tie.Kind.INSEPARABLE,
                  Sentence.of(
                      "%s needs %s, and if that were public, %s would begin to override it",
                      show(user), member.show(), namesake.member().show())));
        } else if (!namesake.is(Opcodes.ACC_PUBLIC)) {
          ties.add(access(tied, namesake.member()));
        }
      }
    }
  }

  /**
   * A package-private method is overridden only from its own package. So parting silently ends an
   * override, and meeting silently begins one.
   */
  private void addTiesOfInheritance(Outline type, Outline ancestor, Set<Tie> ties) {
    boolean together = sharePackage(type, ancestor);
    if (together && isSealedByConstructors(ancestor)) {
      ties.add(inseparable(ancestor, "%s is sealed, and permits %s", ancestor, type));
    }
    for (Outline.Declared method : ancestor.declared) {
      Member member = method.member();
      if (!method.isPackagePrivate()
          || !member.isMethod()
          || member.name().startsWith("<")
          || method.is(Opcodes.ACC_SYNTHETIC)) {
        continue;
      }
      if (together
          && !method.is(Opcodes.ACC_STATIC)
          && classes.named(type, member.name()).stream()
              .anyMatch(own -> own.member().descriptor().equals(member.descriptor()))) {
        addTiesOfWidening(type, ancestor, ancestor, method, ties);
      } else if (!together) {
        for (Outline.Declared own : classes.resembling(type, member)) {
          ties.add(
              new Tie(
                  ancestor.name,
                  Tie.Kind.OVERRIDE,
                  Sentence.of(
                      "%s would begin to override %s", own.member().show(), member.show())));
        }
      }
    }
  }

  /** Kotlin seals a class for an old JVM by making all its constructors private. */
  private static boolean isSealedByConstructors(Outline type) {
    return type.declared.stream()
        .noneMatch(method -> method.member().isConstructor() && !method.is(Opcodes.ACC_SYNTHETIC));
  }

  private static Tie access(Outline tied, Member hidden) {
    return new Tie(tied.name, Tie.Kind.ACCESS, Sentence.of("%s", hidden.showInFull()));
  }

  private static Tie inseparable(Outline tied, String template, Outline first, Outline second) {
    return new Tie(
        tied.name, Tie.Kind.INSEPARABLE, Sentence.of(template, show(first), show(second)));
  }

  private static String show(Outline type) {
    return Types.shortName(type.name);
  }

  /** Other languages have no modifier that stands for package access. */
  private static boolean isJava(Outline type) {
    return type.file.endsWith(".java");
  }

  private static boolean sharePackage(Outline one, Outline other) {
    int end = one.name.lastIndexOf('/');
    return end == other.name.lastIndexOf('/') && one.name.regionMatches(0, other.name, 0, end);
  }
}
