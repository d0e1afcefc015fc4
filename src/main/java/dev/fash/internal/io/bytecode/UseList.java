package dev.fash.internal.io.bytecode;

import com.google.common.collect.Sets;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Collects the uses of other classes that {@link ClassScanner} and {@link MethodScanner} find in
 * one class file. ASM gives a type as a descriptor, a generic signature or a class name, and one
 * such text can name several classes. For example, a field of type {@code Map<Key, Value>} names
 * three. This class turns each text into a {@link Use} for each class in it that the {@link
 * TypeTable} wants.
 *
 * <p>It works in two steps. While ASM visits the file, each text is only noted, as a
 * <em>mention</em>. Afterwards {@link #resolve} parses the mentions. If the visitors parsed at
 * once, the JIT compiler would copy the parsing code into each of them, and in a JVM that has just
 * started, compiling all that takes longer than the scan.
 */
final class UseList {
  private enum Form {
    DESCRIPTOR,
    /** Its descriptor has the erased types already. */
    SIGNATURE,
    CLASS_CONSTANT
  }

  /**
   * Some types that the file names.
   *
   * @param member the one that is accessed, or {@link Member#NONE}
   * @param lastResort whether it counts only for classes that have no use so far
   */
  private record Mention(
      Site site,
      Member member,
      String text,
      Form form,
      UseKind ofParameters,
      UseKind kind,
      boolean lastResort) {}

  private final Outline outline;
  private final TypeTable table;
  private final List<Mention> mentions = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();
  private final Set<String> used = new HashSet<>();

  // What this file has looked up already. The table itself is too large for the processor's cache.
  private final Map<String, TypeTable.Part[]> classes = new HashMap<>();
  private final Map<String, TypeTable.Part[]> types = new HashMap<>();

  UseList(Outline outline, TypeTable table) {
    this.outline = outline;
    this.table = table;
  }

  /** Each class in a field's descriptor, or in any one type. */
  void type(Site site, UseKind kind, String type) {
    methodType(site, kind, kind, type);
  }

  void methodType(Site site, UseKind parameters, UseKind result, String descriptor) {
    mentions.add(
        new Mention(site, Member.NONE, descriptor, Form.DESCRIPTOR, parameters, result, false));
  }

  /** The generic signature of a class, field or method, if it has one. */
  void signature(Site site, UseKind result, @Nullable String signature) {
    if (signature != null) {
      mentions.add(
          new Mention(site, Member.NONE, signature, Form.SIGNATURE, UseKind.TAKES, result, false));
    }
  }

  void classConstant(Site site, UseKind kind, String name) {
    mentions.add(new Mention(site, Member.NONE, name, Form.CLASS_CONSTANT, kind, kind, false));
  }

  /** Each class in a descriptor that has no use so far. */
  void leftOverType(Site site, UseKind kind, String descriptor) {
    mentions.add(new Mention(site, Member.NONE, descriptor, Form.DESCRIPTOR, kind, kind, true));
  }

  void leftOverClass(Site site, UseKind kind, String name) {
    mentions.add(new Mention(site, Member.NONE, name, Form.CLASS_CONSTANT, kind, kind, true));
  }

  /** The owner of a member, and then the other classes in its descriptor. */
  void access(Site site, Member member, UseKind owner, UseKind parameters, UseKind result) {
    mentions.add(
        new Mention(site, member, member.owner(), Form.CLASS_CONSTANT, owner, owner, false));
    mentions.add(
        new Mention(site, member, member.descriptor(), Form.DESCRIPTOR, parameters, result, false));
  }

  /** Whether a class constant was mentioned before the last {@link #resolve}. */
  boolean hasClassConstant(String name) {
    return classes.containsKey(name);
  }

  /** Returns the uses of all mentions so far. */
  List<Use> resolve() {
    for (Mention mention : mentions) {
      boolean isConstant = mention.form() == Form.CLASS_CONSTANT;
      TypeTable.Part[] parts = (isConstant ? classes : types).get(mention.text());
      if (parts == null) {
        parts =
            isConstant ? table.ofClassConstant(mention.text()) : table.ofSignature(mention.text());
        (isConstant ? classes : types).put(mention.text(), parts);
      }
      addUses(mention, parts);
    }
    mentions.clear();
    return uses;
  }

  private void addUses(Mention mention, TypeTable.Part[] parts) {
    boolean isConstant = mention.form() == Form.CLASS_CONSTANT;
    Member member = mention.member();
    for (TypeTable.Part part : parts) {
      if (part.name().equals(outline.name) || (!isConstant && part.name().equals(member.owner()))) {
        continue;
      }
      boolean erased =
          mention.form() == Form.SIGNATURE
              && !part.isArgument()
              && part.role() != TypeTable.Role.BOUND;
      if (used.add(part.name()) || !(mention.lastResort() || erased)) {
        UseKind kind =
            switch (part.role()) {
              case BOUND -> UseKind.BOUND;
              case PARAMETER -> mention.ofParameters();
              case RESULT -> mention.kind();
              case THROWN -> UseKind.THROWS;
            };
        // The member of an access names its owner already.
        String type = isConstant && !member.owner().isEmpty() ? "" : part.type();
        uses.add(new Use(mention.site(), part.name(), kind, member, type));
      }
    }
  }

  /**
   * A loadable constant. Dynamic ones hold others, and may share them, so each is opened only once.
   *
   * @param classKind what it means if the constant is a class
   * @param typeKind what it means if it is a method type
   */
  void constant(Site site, Object constant, UseKind classKind, UseKind typeKind) {
    Deque<Object> open = new ArrayDeque<>(List.of(constant));
    Set<Object> opened = Sets.newIdentityHashSet();
    while (!open.isEmpty()) {
      Object next = open.pop();
      if (next instanceof Type type && type.getSort() == Type.METHOD) {
        methodType(site, typeKind, typeKind, type.getDescriptor());
      } else if (next instanceof Type type) {
        classConstant(site, classKind, type.getInternalName());
      } else if (next instanceof Handle handle) {
        Member member = new Member(handle.getOwner(), handle.getName(), handle.getDesc());
        access(site, member, UseKind.REFERS, UseKind.HANDLE_TYPE, UseKind.HANDLE_TYPE);
      } else if (next instanceof ConstantDynamic dynamic && opened.add(dynamic)) {
        type(site, UseKind.DYNAMIC, dynamic.getDescriptor());
        open.push(dynamic.getBootstrapMethod());
        for (int i = 0; i < dynamic.getBootstrapMethodArgumentCount(); i++) {
          open.push(dynamic.getBootstrapMethodArgument(i));
        }
      }
    }
  }

  AnnotationVisitor annotation(Site site, String descriptor) {
    type(site, UseKind.ANNOTATION, descriptor);
    return values(site, UseKind.ANNOTATION_VALUE);
  }

  /** Visits the values of an annotation or a default, and those within them. */
  AnnotationVisitor values(Site site, UseKind kind) {
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public void visit(@Nullable String name, Object value) {
        if (value instanceof Type type) {
          type(site, kind, type.getDescriptor());
        } else if (value.getClass().isArray()) {
          for (int i = 0; i < Array.getLength(value); i++) {
            outline.bareValues.add(Array.get(value, i).hashCode());
          }
        } else {
          outline.bareValues.add(value.hashCode());
        }
      }

      @Override
      public void visitEnum(@Nullable String name, String descriptor, String value) {
        type(site, kind, descriptor);
      }

      @Override
      public AnnotationVisitor visitAnnotation(@Nullable String name, String descriptor) {
        type(site, kind == UseKind.DEFAULT_VALUE ? kind : UseKind.ANNOTATION, descriptor);
        return this;
      }

      @Override
      public AnnotationVisitor visitArray(@Nullable String name) {
        return this;
      }
    };
  }
}
