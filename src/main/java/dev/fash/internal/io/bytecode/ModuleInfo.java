package dev.fash.internal.io.bytecode;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What a {@code module-info.class} says that matters to a move.
 *
 * @param exports the dotted names of the packages that it exports, to all modules or to some
 */
public record ModuleInfo(String name, Set<String> exports) {
  /** The bytes may be changed. */
  public static ModuleInfo of(byte[] bytes) throws IOException {
    StringBuilder name = new StringBuilder();
    Set<String> exports = new HashSet<>();
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public ModuleVisitor visitModule(String module, int access, @Nullable String version) {
            name.append(module);
            return new ModuleVisitor(Opcodes.ASM9) {
              @Override
              public void visitExport(String exported, int flags, String @Nullable ... modules) {
                exports.add(exported.replace('/', '.'));
              }
            };
          }
        };
    try {
      ClassScanner.readerOfAnyVersion(bytes).accept(visitor, 0);
    } catch (RuntimeException | StackOverflowError damaged) {
      throw new IOException("the module descriptor is damaged", damaged);
    }
    return new ModuleInfo(name.toString(), exports);
  }
}
