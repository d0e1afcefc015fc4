package dev.fash.internal.io.bytecode;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;

/**
 * Finds every class that one method names, in its signature, its annotations and its code. Each
 * such use goes into the class's {@link UseList} with a {@link Site}, which is the declaration or
 * the line of code at which a report will show it.
 *
 * <p>Bytecode has much that the programmer never wrote, such as a bridge method or an implicit call
 * of {@code super()}. The sites of such uses are marked as generated. The body of a lambda is a
 * synthetic method too, but its lines count as written by the programmer.
 */
final class MethodScanner extends MethodVisitor {
  /** A label with the places of the instructions before and after it. */
  private static final class Position {
    final Site before;
    Site after;

    Position(Site site) {
      before = site;
      after = site;
    }
  }

  private final ClassScanner owner;
  private final UseList found;
  private final Member method;
  private final boolean lambda;

  /** A signature has no line of its own, and gets the first of the method's code. */
  private final Site declaration;

  /** For uses that only repeat what stands elsewhere, and count if nothing else does. */
  private final Site implied;

  /** The lines of the code, as bytecode has them until the end of the method. */
  private final List<Site> lines = new ArrayList<>();

  /**
   * All work on the code waits until its end. Some needs labels that are still to come. And if the
   * visitors did the rest at once, the JIT compiler would copy it into ASM's huge loop over the
   * instructions, which costs a cold run a sixth of its time.
   */
  private final List<Runnable> atEnd = new ArrayList<>();

  private boolean generatedCode;
  private boolean hasCode;
  private Site current;

  /** The position of the last label. */
  private Position position;

  /** Whether the last value on the stack came straight from a parameter or variable. */
  private boolean afterLoad;

  /**
   * Whether a switch here would have numbers of the compiler's as its keys. That is so after the
   * ordinal of an enum, and after the comparisons with which a switch over strings picks its case.
   */
  private boolean switchesOnIndex;

  MethodScanner(ClassScanner owner, int access, Member method) {
    super(Opcodes.ASM9);
    this.owner = owner;
    this.method = method;
    found = owner.found;
    boolean synthetic = ClassScanner.isSynthetic(access) || (access & Opcodes.ACC_BRIDGE) != 0;
    lambda = Declarations.isLambda(method);
    // Compilers move the bodies of lambdas, default arguments and open suspending functions here.
    boolean moved =
        lambda || method.name().endsWith("$default") || method.name().endsWith("$suspendImpl");
    generatedCode = (synthetic && !moved) || (owner.head.generated && owner.isJava());
    declaration =
        named(new Site(method, owner.head.file, synthetic || lambda || owner.head.generated));
    implied = named(new Site(method, owner.head.file, true));
    current = declaration;
    position = new Position(declaration);
  }

  private Site named(Site site) {
    if (lambda) {
      owner.declarations.inLambda(site);
    }
    return site;
  }

  void visitSignature(@Nullable String signature, List<String> exceptions) {
    found.methodType(declaration, UseKind.TAKES, UseKind.RETURNS, method.descriptor());
    exceptions.forEach(thrown -> found.classConstant(declaration, UseKind.THROWS, thrown));
    found.signature(declaration, UseKind.RETURNS, signature);
  }

  @Override
  public AnnotationVisitor visitAnnotationDefault() {
    return found.values(declaration, UseKind.DEFAULT_VALUE);
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    generatedCode |= ClassScanner.marksGenerated(descriptor);
    declaration.generated |= generatedCode;
    return found.annotation(declaration, descriptor);
  }

  @Override
  public AnnotationVisitor visitTypeAnnotation(
      int target, @Nullable TypePath path, String descriptor, boolean visible) {
    return found.annotation(declaration, descriptor);
  }

  @Override
  public AnnotationVisitor visitParameterAnnotation(int index, String descriptor, boolean visible) {
    return found.annotation(declaration, descriptor);
  }

  @Override
  public void visitCode() {
    hasCode = true;
    // Without lines, the code of a lambda still needs a place that counts.
    current =
        declaration.generated && !generatedCode && owner.isJava()
            ? named(new Site(method, owner.head.file, false))
            : declaration;
  }

  @Override
  public void visitLabel(Label label) {
    position = new Position(current);
    label.info = position;
  }

  @Override
  public void visitLineNumber(int line, Label start) {
    current = new Site(method, owner.head.file, generatedCode);
    current.line = line;
    lines.add(current);
    position.after = current;
    switchesOnIndex = false;
  }

  @Override
  public void visitVarInsn(int opcode, int variable) {
    afterLoad = opcode == Opcodes.ALOAD && variable > 0;
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    // A new object is counted at the call of its constructor.
    if (opcode != Opcodes.NEW) {
      UseKind kind =
          opcode == Opcodes.CHECKCAST
              ? UseKind.CASTS
              : opcode == Opcodes.INSTANCEOF ? UseKind.TESTS : UseKind.NEW_ARRAY;
      found.classConstant(current, kind, type);
    } else if (type.equals(owner.outline.parent)) {
      owner.outline.parentCalls.add(Member.NONE);
    }
  }

  @Override
  public void visitMultiANewArrayInsn(String type, int dimensions) {
    found.type(current, UseKind.NEW_ARRAY, type.substring(1));
    found.leftOverClass(implied, UseKind.NEW_ARRAY, type);
  }

  @Override
  public void visitFieldInsn(int opcode, String holder, String name, String descriptor) {
    Site site = current;
    boolean computed = !afterLoad;
    atEnd.add(() -> field(site, opcode, new Member(holder, name, descriptor), computed));
  }

  private void field(Site site, int opcode, Member field, boolean computed) {
    boolean writes = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
    UseKind type = writes ? UseKind.WRITTEN_FIELD : UseKind.READ_FIELD;
    found.access(site, field, writes ? UseKind.WRITES : UseKind.READS, type, type);
    if (!lambda && field.owner().equals(owner.name)) {
      // A constructor that stores a parameter is written out. One that stores anything else has
      // most likely run the field's initialiser.
      owner.declarations.access(
          field.name(), site, writes && computed && method.name().startsWith("<"));
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String holder, String name, String descriptor, boolean onInterface) {
    afterLoad = false;
    switchesOnIndex = name.equals("ordinal") || name.equals("equals");
    Site site = current;
    atEnd.add(() -> call(site, opcode, new Member(holder, name, descriptor)));
  }

  private void call(Site site, int opcode, Member called) {
    Outline outline = owner.outline;
    boolean ofParent = called.owner().equals(outline.parent);
    if (ofParent) {
      (opcode == Opcodes.INVOKESPECIAL ? outline.superCalls : outline.parentCalls).add(called);
    }
    // A constructor begins with super() whether or not its source does.
    boolean unwritten =
        method.name().equals("<init>")
            && called.name().equals("<init>")
            && called.descriptor().equals("()V")
            && ofParent;
    found.access(
        unwritten ? implied : site,
        called,
        UseKind.CALLS,
        UseKind.CALL_PARAMETER,
        UseKind.CALL_RESULT);
  }

  @Override
  public void visitTableSwitchInsn(int least, int most, Label otherwise, Label... cases) {
    for (int i = 0; i < cases.length && !switchesOnIndex; i++) {
      owner.outline.bareValues.add(least + i);
    }
  }

  /** A switch over strings has their hash codes as its keys. */
  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
    owner.outline.bareValues.addAll(switchesOnIndex ? List.of() : Ints.asList(keys));
  }

  /** The sign is lost in {@code count -= STEP}. A step of 1 is in every loop, and tells nothing. */
  @Override
  public void visitIincInsn(int variable, int increment) {
    if (Math.abs(increment) > 1) {
      owner.outline.bareValues.addAll(List.of(increment, -increment));
    }
  }

  @Override
  public void visitLdcInsn(Object constant) {
    if (!(constant instanceof String || constant instanceof Number)) {
      Site site = current;
      atEnd.add(() -> found.constant(site, constant, UseKind.LITERAL, UseKind.DYNAMIC));
    }
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    for (Object argument : arguments) {
      if (name.equals("makeConcatWithConstants") && argument instanceof String text) {
        owner.outline.joinedTexts.add(text);
      } else if (name.equals("typeSwitch")
          && (argument instanceof String || argument instanceof Integer)) {
        // A switch with patterns has its constant labels here.
        owner.outline.bareValues.add(argument.hashCode());
      }
    }
    Site site = current;
    atEnd.add(() -> dynamicCall(site, descriptor, bootstrap, arguments));
  }

  private void dynamicCall(Site site, String descriptor, Handle bootstrap, Object[] arguments) {
    boolean makesLambda = bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory");
    UseKind within = makesLambda ? UseKind.LAMBDA_TYPE : UseKind.DYNAMIC;
    // The classes of a switch are those of its patterns.
    UseKind classes =
        bootstrap.getOwner().equals("java/lang/runtime/SwitchBootstraps") ? UseKind.TESTS : within;
    found.methodType(site, within, makesLambda ? UseKind.LAMBDA : within, descriptor);
    found.constant(site, bootstrap, classes, within);
    for (Object argument : arguments) {
      Member body =
          argument instanceof Handle handle && handle.getOwner().equals(owner.name)
              ? new Member(owner.name, handle.getName(), handle.getDesc())
              : Member.NONE;
      if (Declarations.isLambda(body)) {
        found.methodType(site, within, within, body.descriptor());
        if (!generatedCode) {
          owner.declarations.creates(method, body);
        }
      } else {
        found.constant(site, argument, classes, within);
      }
    }
  }

  @Override
  public AnnotationVisitor visitInsnAnnotation(
      int target, @Nullable TypePath path, String descriptor, boolean visible) {
    return found.annotation(current, descriptor);
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
    if (type != null) {
      atEnd.add(() -> found.classConstant(at(handler).after, UseKind.CATCHES, type));
    }
  }

  @Override
  public AnnotationVisitor visitTryCatchAnnotation(
      int target, @Nullable TypePath path, String descriptor, boolean visible) {
    return found.annotation(declaration, descriptor);
  }

  /** A variable comes into scope after the instruction that first stores it. */
  @Override
  public void visitLocalVariable(
      String name,
      String descriptor,
      @Nullable String signature,
      Label start,
      Label end,
      int index) {
    atEnd.add(() -> variable(at(start).before, descriptor, signature));
  }

  private void variable(Site site, String descriptor, @Nullable String signature) {
    String type = requireNonNullElse(signature, descriptor);
    // A variable that is in scope before any line is a parameter, which has been counted.
    if (site.line > 0 && site != declaration) {
      found.type(site, UseKind.LOCAL, type);
    } else {
      found.leftOverType(implied, UseKind.LOCAL, type);
    }
    if (signature != null) {
      found.leftOverType(implied, UseKind.LOCAL, descriptor);
    }
  }

  @Override
  public AnnotationVisitor visitLocalVariableAnnotation(
      int target,
      @Nullable TypePath path,
      Label[] starts,
      Label[] ends,
      int[] indices,
      String descriptor,
      boolean visible) {
    return found.annotation(starts.length == 0 ? declaration : at(starts[0]).before, descriptor);
  }

  /** The verifier's types can be all that is left of a variable. */
  @Override
  public void visitFrame(
      int kind, int localCount, Object[] locals, int stackCount, Object[] stack) {
    for (int i = 0; i < localCount + stackCount; i++) {
      if ((i < localCount ? locals[i] : stack[i - localCount]) instanceof String type) {
        found.leftOverClass(implied, UseKind.FRAME, type);
      }
    }
  }

  private Position at(Label label) {
    return label.info instanceof Position known ? known : new Position(declaration);
  }

  @Override
  public void visitEnd() {
    for (Site line : lines) {
      owner.mapToSource(named(line));
      if (declaration.line == 0) {
        declaration.moveTo(line);
        implied.moveTo(line);
      }
    }
    atEnd.forEach(Runnable::run);
    // Only javac can be told to leave out lines. Other compilers do so for what they generate.
    declaration.generated |= hasCode && declaration.line == 0 && !owner.isJava();
    // Where the source has no constructor of its own, that of the bytecode is on the class's line.
    if (method.name().equals("<init>")
        && owner.head.line == 0
        && !declaration.generated
        && (owner.anonymous || !owner.isJava())) {
      owner.head.line = declaration.line;
    }
  }
}
