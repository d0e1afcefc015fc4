package dev.fash.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Really moves classes to other packages, by renaming them throughout a copy of their jar. */
final class Relocation extends Remapper {
  /** From JVMS 4.4. */
  private static final int CLASS_TAG = 7;

  private final Map<String, String> packages;

  /** The map gives the new package for the dotted name of a top-level class. */
  Relocation(Map<String, String> packages) {
    super(Opcodes.ASM9);
    this.packages = packages;
  }

  /** A generated top-level class can have a dollar sign too, so the longest name is tried first. */
  @Override
  public String map(String name) {
    int slash = name.lastIndexOf('/');
    for (int end = name.length(); end > slash + 1; end = name.lastIndexOf('$', end - 1)) {
      String to = packages.get(name.substring(0, end).replace('/', '.'));
      if (to != null) {
        return to.replace('.', '/') + "/" + name.substring(slash + 1);
      }
    }
    return name;
  }

  /** The dotted name that a class has afterwards. */
  String nameAfter(String name) {
    return map(name.replace('.', '/')).replace('/', '.');
  }

  /** A class constant that no code refers to is the only trace of an inlined constant. */
  private void keepClassConstants(ClassReader reader, ClassWriter writer) {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int index = 1; index < reader.getItemCount(); index++) {
      int at = reader.getItem(index);
      if (at > 0 && reader.readByte(at - 1) == CLASS_TAG) {
        writer.newClass(mapType(reader.readUTF8(at, buffer)));
      }
    }
  }

  /** The copy has only the classes of the jar. */
  void copy(Path jar, Path copy) throws IOException {
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      // A jar that was merged from several can have two entries of one name.
      Set<String> copied = new HashSet<>();
      for (ZipEntry entry : Collections.list(in.entries())) {
        if (entry.getName().endsWith(".class") && copied.add(entry.getName())) {
          try (InputStream bytes = in.getInputStream(entry)) {
            ClassReader reader = new ClassReader(bytes);
            ClassWriter writer = new ClassWriter(0);
            reader.accept(new ClassRemapper(writer, this), 0);
            keepClassConstants(reader, writer);
            String name = reader.getClassName();
            out.putNextEntry(new ZipEntry(entry.getName().replace(name, map(name))));
            out.write(writer.toByteArray());
          }
        }
      }
    }
  }
}
