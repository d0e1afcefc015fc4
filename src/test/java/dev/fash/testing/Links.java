package dev.fash.testing;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Really relocates the classes of a jar, and has the JVM itself check every link between them. */
public final class Links extends ClassLoader {
  private final Map<String, byte[]> classes = new TreeMap<>();

  /** The map gives the new package for the dotted name of a top-level class. */
  private Links(Path jar, Map<String, String> packages) throws IOException {
    super(Links.class.getClassLoader());
    Remapper remapper =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            String to = packages.get(name.replaceFirst("(?<=[^/$])\\$.*", "").replace('/', '.'));
            return to == null ? name : to.replace('.', '/') + name.substring(name.lastIndexOf('/'));
          }
        };
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("[^-]*\\.class")) {
          ClassReader reader = new ClassReader(zip.getInputStream(entry));
          ClassWriter writer = new ClassWriter(0);
          reader.accept(new ClassRemapper(writer, remapper), 0);
          assertNull(
              classes.put(
                  remapper.map(reader.getClassName()).replace('/', '.'), writer.toByteArray()));
        }
      }
    }
  }

  /** What the JVM refuses after the moves, and each method that no longer overrides another. */
  public static List<String> brokenAfter(Path jar, Map<String, String> packages)
      throws IOException {
    Links links = new Links(jar, packages);
    List<String> broken = new ArrayList<>();
    links.classes.forEach(
        (name, bytes) -> {
          try {
            links.check(links.loadClass(name), bytes, broken);
          } catch (ClassNotFoundException
              | NoClassDefFoundError
              | TypeNotPresentException optional) {
            // The jar has a dependency that the tests lack.
          } catch (ReflectiveOperationException | LinkageError refusal) {
            broken.add(name + ": " + refusal);
          }
        });
    return broken;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    Class<?> loaded = findLoadedClass(name);
    return bytes == null
        ? super.loadClass(name, resolve)
        : loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
  }

  private void check(Class<?> type, byte[] bytes, List<String> broken)
      throws ReflectiveOperationException {
    // Asking for the methods links the class, and so runs the verifier.
    for (Method method : type.getDeclaredMethods()) {
      for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
        for (Method other : above.getDeclaredMethods()) {
          if ((other.getModifiers()
                      & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE | Modifier.STATIC))
                  == 0
              && above.getClassLoader() == this
              && other.getName().equals(method.getName())
              && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
              && !above.getPackageName().equals(type.getPackageName())) {
            broken.add(method + " overrides nothing");
          }
        }
      }
    }
    MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, 0);
    for (MethodNode method : node.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof TypeInsnNode use && !use.desc.startsWith("[")) {
          lookup.accessClass(loadClass(use.desc.replace('/', '.')));
        } else if (instruction instanceof LdcInsnNode use
            && use.cst instanceof Type literal
            && literal.getSort() == Type.OBJECT) {
          lookup.accessClass(loadClass(literal.getClassName()));
        } else if (instruction instanceof FieldInsnNode use
            && classes.containsKey(use.owner.replace('/', '.'))) {
          checkField(lookup, use);
        } else if (instruction instanceof MethodInsnNode use
            && classes.containsKey(use.owner.replace('/', '.'))) {
          checkCall(lookup, use);
        }
      }
    }
  }

  private void checkField(MethodHandles.Lookup lookup, FieldInsnNode use)
      throws ReflectiveOperationException {
    Class<?> owner = loadClass(use.owner.replace('/', '.'));
    Class<?> type = MethodType.fromMethodDescriptorString("()" + use.desc, this).returnType();
    if (use.getOpcode() == Opcodes.GETSTATIC || use.getOpcode() == Opcodes.PUTSTATIC) {
      lookup.findStaticGetter(owner, use.name, type);
    } else {
      lookup.findGetter(owner, use.name, type);
    }
  }

  private void checkCall(MethodHandles.Lookup lookup, MethodInsnNode use)
      throws ReflectiveOperationException {
    Class<?> owner = loadClass(use.owner.replace('/', '.'));
    MethodType type = MethodType.fromMethodDescriptorString(use.desc, this);
    if (use.getOpcode() == Opcodes.INVOKESTATIC) {
      lookup.findStatic(owner, use.name, type);
    } else if (!use.name.equals("<init>")) {
      lookup.findVirtual(owner, use.name, type);
    } else if (owner != lookup.lookupClass().getSuperclass()
        || !Modifier.isProtected(
            owner.getDeclaredConstructor(type.parameterArray()).getModifiers())) {
      // A handle cannot stand for super(), so the verifier alone checks a protected constructor
      // there.
      lookup.findConstructor(owner, type);
    }
  }
}
