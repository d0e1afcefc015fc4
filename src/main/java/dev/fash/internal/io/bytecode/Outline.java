package dev.fash.internal.io.bytecode;

import com.google.common.collect.Ordering;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** What a class offers and what it accesses: all that {@link AccessRules} needs beside its uses. */
public final class Outline {
  /**
   * A field or a method, with its access flags.
   *
   * @param constant the value of a field that the compiler copies to its users, or else null
   */
  record Declared(Member member, int access, @Nullable Object constant)
      implements Comparable<Declared> {
    boolean is(int flags) {
      return (access & flags) != 0;
    }

    boolean isPackagePrivate() {
      return !is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED | Opcodes.ACC_PRIVATE);
    }

    @Override
    public int compareTo(Declared other) {
      int order = member.compareTo(other.member);
      order = order != 0 ? order : Integer.compare(access, other.access);
      return order != 0
          ? order
          : String.valueOf(constant).compareTo(String.valueOf(other.constant));
    }
  }

  private static final String OBJECT = "java/lang/Object";

  final String name;

  /** As the source has them, so a nested class can be private or protected. */
  int access;

  @Nullable String parent;

  Collection<String> interfaces = List.of();

  /** The class that it is nested in, if any. */
  @Nullable String outer;

  String file = "";
  Collection<Declared> declared = new ArrayList<>();

  /** The fields and methods in its constant pool that may belong to another class of the input. */
  Collection<Member> accessed = new ArrayList<>();

  /** The parent's methods and constructors that it calls through {@code super}. */
  Collection<Member> superCalls = new ArrayList<>(1);

  /**
   * Those that it calls on another object. Each {@code new} of the parent is {@link Member#NONE}.
   */
  Collection<Member> parentCalls = new ArrayList<>(0);

  /**
   * The hash codes of its case labels, of the values in its annotations, and of what it adds to
   * local variables. A {@linkplain HiddenConstants constant} that is used in these places leaves
   * nothing but its value in the class file.
   */
  Collection<Integer> bareValues = new ArrayList<>(0);

  /** The fixed text of each of its string concatenations, which may have constants' values too. */
  Collection<String> joinedTexts = new ArrayList<>(0);

  private boolean hasNativeMethod;

  Outline(String name) {
    this.name = name;
  }

  public @Nullable String outer() {
    return outer;
  }

  /** The name of the source file, without its folder. */
  public String file() {
    return file;
  }

  /** The start of its internal name, up to and with the last slash. */
  String packagePrefix() {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  public boolean isPublic() {
    return (access & Opcodes.ACC_PUBLIC) != 0;
  }

  public boolean hasNativeMethod() {
    return hasNativeMethod;
  }

  /** The internal names of its superclass and interfaces, without {@code Object}. */
  public List<String> supertypes() {
    return Stream.concat(Stream.ofNullable(parent), interfaces.stream())
        .filter(type -> !type.equals(OBJECT))
        .toList();
  }

  /** Of what is private, only a method matters, and only as it can clash with a superclass's. */
  void declare(Member member, int flags, @Nullable Object constant) {
    hasNativeMethod |= member.isMethod() && (flags & Opcodes.ACC_NATIVE) != 0;
    if ((flags & Opcodes.ACC_PRIVATE) == 0
        || (member.isMethod() && !member.isConstructor() && !OBJECT.equals(parent))) {
      // Only serialization reads this constant, though it is often not private.
      declared.add(
          new Declared(member, flags, member.name().equals("serialVersionUID") ? null : constant));
    }
  }

  /** Takes in another copy or version of the class. The order of the copies has no effect. */
  public void add(Outline copy) {
    Ordering<@Nullable String> first = Ordering.<String>natural().nullsLast();
    access &= copy.access;
    hasNativeMethod |= copy.hasNativeMethod;
    parent = first.min(parent, copy.parent);
    outer = first.min(outer, copy.outer);
    file = file.compareTo(copy.file) <= 0 ? file : copy.file;
    interfaces = union(interfaces, copy.interfaces);
    bareValues = union(bareValues, copy.bareValues);
    joinedTexts = union(joinedTexts, copy.joinedTexts);
    declared = union(declared, copy.declared);
    accessed = union(accessed, copy.accessed);
    superCalls = union(superCalls, copy.superCalls);
    parentCalls = union(parentCalls, copy.parentCalls);
  }

  /** Copies mostly have the same parts, so a set keeps a thousand of them as small as one. */
  public static <T extends Comparable<T>> Collection<T> union(
      Collection<T> known, Collection<T> more) {
    Collection<T> all = known instanceof Set ? known : new TreeSet<>(known);
    all.addAll(more);
    return all;
  }
}
