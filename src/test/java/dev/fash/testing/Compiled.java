package dev.fash.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Compiles small programs for the tests of classes as input. */
public final class Compiled {
  /** The cheapest cut is the one call in line 4 of Tax. */
  public static final Map<String, String> SHOP =
      Map.of(
          "shop.orders.Order",
              """
        public class Order extends shop.tax.Taxed {
          public static int total() { return shop.tax.Tax.rate(new int[0]); }
        }""",
          "shop.tax.Taxed", "public class Taxed {}",
          "shop.tax.Tax",
              """
        public class Tax {
          public static int rate(int[] classes) { return 1; }
          static class Audit { int check(String[] ids) { return shop.orders.Order.total(); } }
        }""");

  private Compiled() {}

  /** Each source is given by the name of its class, and gets its package as its first line. */
  public static Path classes(Path folder, Map<String, String> sources, String... flags)
      throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    assertEquals(0, compile(folder, classes, sources, System.err, flags));
    return classes;
  }

  public static boolean compiles(Path folder, Map<String, String> sources) throws IOException {
    return compile(
            folder,
            Files.createTempDirectory(folder, "classes"),
            sources,
            OutputStream.nullOutputStream())
        == 0;
  }

  private static int compile(
      Path folder, Path classes, Map<String, String> sources, OutputStream errors, String... flags)
      throws IOException {
    Path texts = Files.createTempDirectory(folder, "sources");
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", "", "-d", classes.toString()));
    arguments.addAll(List.of(flags));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      String name = source.getKey();
      Path file = texts.resolve(name.replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      String header =
          name.contains(".") ? "package " + name.substring(0, name.lastIndexOf('.')) + ";" : "";
      arguments.add(Files.writeString(file, header + "\n" + source.getValue()).toString());
    }
    return ToolProvider.getSystemJavaCompiler()
        .run(null, null, errors, arguments.toArray(String[]::new));
  }

  /** A zip file of these entries, in this order. */
  public static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /**
   * A class without a source, which has a field of each of the other classes. Names have slashes.
   */
  public static byte[] using(String name, String... others) {
    ClassWriter type = new ClassWriter(0);
    type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
    for (String other : others) {
      type.visitField(0, other.replace('/', '_'), "L" + other + ";", null, null);
    }
    return type.toByteArray();
  }

  /** Packs folders, each under its prefix. */
  public static Path jar(Path file, Map<String, Path> folders) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, Path> folder : new TreeMap<>(folders).entrySet()) {
        try (Stream<Path> all = Files.walk(folder.getValue())) {
          for (Path entry : all.filter(Files::isRegularFile).toList()) {
            zip.putNextEntry(
                new ZipEntry(
                    folder.getKey()
                        + folder.getValue().relativize(entry).toString().replace('\\', '/')));
            Files.copy(entry, zip);
          }
        }
      }
    }
    return file;
  }
}
