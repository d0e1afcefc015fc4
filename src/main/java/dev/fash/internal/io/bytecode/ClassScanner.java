package dev.fash.internal.io.bytecode;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.TypePath;

/**
 * Finds every class that a class file names. ASM walks through the file, and this visitor has a
 * method for each place that can name a class (see chapter 4 of the JVM specification), such as the
 * superclass, a field or an annotation. It hands each method of the class to a {@link
 * MethodScanner}.
 *
 * <p>Some names turn up in none of those places. For example, if javac has copied the value of
 * another class's constant, only an entry in the constant pool may be left of that class. So at the
 * end, {@link #sweepConstants} goes through the pool and adds the classes that were missed.
 */
public final class ClassScanner extends ClassVisitor {
  private static final int MAJOR_VERSION_AT = 6;

  // The tags of constants, from JVMS 4.4.
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int NAME_AND_TYPE = 12;
  private static final int METHOD_TYPE = 16;

  final String name;
  final UseList found;

  /** The class's own declaration. */
  final Site head;

  final Declarations declarations = new Declarations();
  final Outline outline;
  boolean anonymous;

  /** The class constants that say how classes are nested. */
  private final Set<String> nesting = new HashSet<>();

  private final String outermost;
  private boolean hasSource;
  private boolean facade;

  private @Nullable SourceMap sourceMap;

  private ClassScanner(String name, TypeTable table) {
    super(Opcodes.ASM9);
    this.name = name;
    outline = new Outline(name);
    found = new UseList(outline, table);

    // Without the name of its source, a class is taken to be in the file that javac would need.
    outermost = outermost(name);
    String file = outermost.substring(name.lastIndexOf('/') + 1) + ".java";
    head = new Site(new Member(name, "", ""), file, false);
  }

  /**
   * Lists the uses of the classes that the table wants, or gives null if the bytes are no whole
   * class file. The bytes may be changed.
   */
  public static @Nullable ScannedClass scan(byte[] bytes, TypeTable table) {
    if (!ClassFileShape.isWhole(bytes)) {
      return null;
    }
    try {
      ClassReader reader;
      int unknownVersion = 0;
      try {
        reader = new ClassReader(bytes);
      } catch (IllegalArgumentException tooNew) {
        // Most releases of Java change only this number. An unknown constant fails again.
        unknownVersion = ByteBuffer.wrap(bytes).getChar(MAJOR_VERSION_AT);
        reader = readerOfAnyVersion(bytes);
      }
      ClassScanner scanner = new ClassScanner(table.share(reader.getClassName()), table);
      reader.accept(scanner, 0);
      scanner.sweepConstants(reader);
      scanner.listAccesses(reader, table);
      scanner.outline.file = scanner.head.file;
      scanner.declarations.placeFields();
      scanner.declarations.nameLambdas();
      return new ScannedClass(
          scanner.name, scanner.outline, scanner.found.resolve(), unknownVersion);
    } catch (RuntimeException | StackOverflowError damaged) {
      // ASM checks nothing: it follows a wrong index, or nested values, until the JVM objects.
      return null;
    }
  }

  /** The internal name that a class file gives itself, or null. The bytes may be changed. */
  public static @Nullable String nameOf(byte[] bytes) {
    try {
      return readerOfAnyVersion(bytes).getClassName();
    } catch (RuntimeException damaged) {
      return null;
    }
  }

  /** For the parts of a class file that are the same in versions that are newer than ASM knows. */
  static ClassReader readerOfAnyVersion(byte[] bytes) {
    ByteBuffer.wrap(bytes).putChar(MAJOR_VERSION_AT, (char) Opcodes.V16);
    return new ClassReader(bytes);
  }

  @Override
  public void visit(
      int version,
      int access,
      String self,
      @Nullable String signature,
      @Nullable String superclass,
      String[] interfaces) {
    outline.parent = superclass;
    outline.interfaces = Arrays.asList(interfaces);
    outline.access = access;
    head.generated = isSynthetic(access);

    if (superclass != null) {
      found.classConstant(head, UseKind.INHERITS, superclass);
    }
    for (String implemented : interfaces) {
      found.classConstant(head, UseKind.INHERITS, implemented);
    }
    found.signature(head, UseKind.INHERITS, signature);
  }

  @Override
  public void visitSource(@Nullable String file, @Nullable String debug) {
    head.file = requireNonNullElse(file, head.file);
    hasSource = file != null;
    sourceMap = debug == null ? null : SourceMap.parse(debug);
    // Kotlin copies the anonymous classes of an inline function to each class that calls it.
    head.generated |= sourceMap != null && name.contains("$$inlined$");
  }

  @Override
  public void visitOuterClass(String owner, @Nullable String method, @Nullable String descriptor) {
    outline.outer = owner;
    nesting.add(owner);
  }

  @Override
  public void visitInnerClass(
      String inner, @Nullable String owner, @Nullable String simpleName, int access) {
    nesting.add(inner);
    nesting.add(requireNonNullElse(owner, inner));
    if (inner.equals(name)) {
      outline.outer = owner != null ? owner : outline.outer;
      outline.access = access;
      anonymous = simpleName == null;
    }
  }

  @Override
  public void visitPermittedSubclass(String subclass) {
    found.classConstant(head, UseKind.PERMITS, subclass);
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    // A nested class such as Lombok's builder is generated. A top-level one is someone's source.
    head.generated |= marksGenerated(descriptor) && name.contains("$");
    if (!hasSource && descriptor.equals("Lkotlin/Metadata;")) {
      // Kotlin joins the functions of several files in a class that only forwards, and has no
      // source.
      facade = true;
      head.generated = true;
      head.file = name.substring(name.lastIndexOf('/') + 1) + ".class";
    }
    return found.annotation(head, descriptor);
  }

  @Override
  public AnnotationVisitor visitTypeAnnotation(
      int target, @Nullable TypePath path, String descriptor, boolean visible) {
    return found.annotation(head, descriptor);
  }

  @Override
  public RecordComponentVisitor visitRecordComponent(
      String component, String descriptor, @Nullable String signature) {
    Site site = field(component, descriptor, signature);
    return new RecordComponentVisitor(Opcodes.ASM9) {
      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        return found.annotation(site, annotation);
      }

      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int target, @Nullable TypePath path, String annotation, boolean visible) {
        return found.annotation(site, annotation);
      }
    };
  }

  @Override
  public FieldVisitor visitField(
      int access,
      String field,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    Site site = field(field, descriptor, signature);
    site.generated |= isSynthetic(access);
    outline.declare(new Member(name, field, descriptor), access, value);
    return new FieldVisitor(Opcodes.ASM9) {
      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        site.generated |= marksGenerated(annotation);
        return found.annotation(site, annotation);
      }

      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int target, @Nullable TypePath path, String annotation, boolean visible) {
        return found.annotation(site, annotation);
      }
    };
  }

  private Site field(String field, String descriptor, @Nullable String signature) {
    Site site =
        declarations.field(new Site(new Member(name, field, ""), head.file, head.generated));
    found.type(site, UseKind.HAS_TYPE, descriptor);
    found.signature(site, UseKind.HAS_TYPE, signature);
    return site;
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String method,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    Member member = new Member(name, method, descriptor);
    outline.declare(member, access, null);
    MethodScanner scanner = new MethodScanner(this, access, member);
    scanner.visitSignature(signature, exceptions == null ? List.of() : List.of(exceptions));
    return scanner;
  }

  /**
   * A class constant that nothing refers to is how javac records an inlined constant. Any other
   * name that has no use yet stands in an attribute for the JVM alone, or in one that ASM does not
   * know.
   */
  private void sweepConstants(ClassReader reader) {
    Site rest = new Site(head.member, head.file, true);
    found.resolve();
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int index = 1; index < reader.getItemCount(); index++) {
      int at = reader.getItem(index);
      // A long or a double leaves the next index unused.
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      String type = tag == CLASS ? reader.readUTF8(at, buffer) : null;
      if (type != null && !found.hasClassConstant(type)) {
        found.classConstant(nesting.contains(type) ? rest : head, UseKind.CONSTANT, type);
      } else if (tag == NAME_AND_TYPE || tag == METHOD_TYPE) {
        found.leftOverType(
            rest, UseKind.CONSTANT, reader.readUTF8(tag == METHOD_TYPE ? at : at + 2, buffer));
      }
    }
    for (String inlined : sourceMap == null ? List.<String>of() : sourceMap.classes) {
      found.leftOverClass(rest, UseKind.INLINES, inlined);
    }
  }

  /** The pool has each member once. Those of interfaces are public, and so tie no classes. */
  private void listAccesses(ClassReader reader, TypeTable table) {
    boolean inherits = outline.parent != null && table.wants(outline.parent);
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int index = 1; index < reader.getItemCount(); index++) {
      int at = reader.getItem(index);
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      String holder = tag == FIELD || tag == METHOD ? reader.readClass(at, buffer) : null;
      if (holder != null && (holder.equals(name) ? inherits : table.wants(holder))) {
        int nameAndType = reader.getItem(reader.readUnsignedShort(at + 2));
        outline.accessed.add(
            new Member(
                holder,
                reader.readUTF8(nameAndType, buffer),
                reader.readUTF8(nameAndType + 2, buffer)));
      }
    }
  }

  /** Turns a line of bytecode into its place in this class's source. */
  void mapToSource(Site site) {
    if (sourceMap == null) {
      site.line = facade ? 0 : site.line;
      site.generated |= facade;
      return;
    }
    int line = site.line;
    SourceMap.Origin origin = sourceMap.originOf(line);
    SourceMap.Origin caller = sourceMap.callerOf(line);
    site.inlined = caller != null && isOwn(caller);
    SourceMap.Origin place = site.inlined ? caller : origin;
    if (place != null && isOwn(place)) {
      site.file = place.file();
      site.line = place.line();
    } else {
      site.line = 0;
      site.generated = true;
    }
    if (origin != null && !isOwn(origin)) {
      found.type(site, UseKind.INLINES, Types.ofConstant(origin.className()));
    }
  }

  private boolean isOwn(SourceMap.Origin origin) {
    return outermost(origin.className()).equals(outermost);
  }

  /** A guess from the name alone, which is all that there is of other classes here. */
  private static String outermost(String className) {
    int dollar = className.indexOf('$', className.lastIndexOf('/') + 2);
    return dollar < 0 ? className : className.substring(0, dollar);
  }

  boolean isJava() {
    return head.file.endsWith(".java");
  }

  static boolean isSynthetic(int access) {
    return (access & Opcodes.ACC_SYNTHETIC) != 0;
  }

  /** Lombok, Groovy and others mark what they add, so that tools for coverage skip it. */
  static boolean marksGenerated(String annotation) {
    return annotation.endsWith("/Generated;");
  }
}
