package dev.fash.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.testing.Compiled;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassesReadingTest {
  private static final List<String> SHOP =
      List.of(
          "Order.java:3: Order.total() calls Tax.rate(int[])",
          "Tax.java:4: Tax$Audit.check(String[]) calls Order.total()",
          "Order.java: Order inherits from Taxed");

  @TempDir Path folder;
  private Path shop;

  @BeforeEach
  void compile() throws IOException {
    shop = Compiled.classes(folder, Compiled.SHOP);
  }

  private static List<String> references(Path... inputs) throws IOException {
    GraphUnion union = new GraphUnion(ReadOptions.defaults().withStrict(true));
    for (Path input : inputs) {
      union.add(input);
    }
    GraphFile file = union.toGraphFile();
    return file.getGraph().edgeSet().stream().map(file::describe).toList();
  }

  private static String refusal(Path input) {
    return assertThrows(GraphFileException.class, () -> GraphFiles.read(input)).getMessage();
  }

  @Test
  void verticesAreTheTopLevelClassesOfTheInput() throws IOException {
    assertEquals(
        List.of("shop.orders.Order", "shop.tax.Tax", "shop.tax.Taxed"),
        List.copyOf(GraphFiles.read(shop).getGraph().vertexSet()));
    assertEquals(SHOP, references(shop));
    assertEquals(List.of(), references(shop.resolve("shop/tax")));
  }

  @Test
  void aCycleMayRunThroughSeveralInputsAndACopyCountsOnce() throws IOException {
    Path orders =
        Compiled.jar(
            folder.resolve("o 100%!.jar"), Map.of("shop/orders/", shop.resolve("shop/orders")));
    assertEquals(SHOP, references(orders, shop.resolve("shop/tax")));
    assertEquals(
        SHOP, references(shop.resolve("shop/orders/Order.class"), shop.resolve("shop/tax")));
    assertEquals(SHOP, references(orders, shop, shop));
  }

  @Test
  void everyVersionOfAMultiReleaseJarIsRead() throws IOException {
    Map<String, String> sources = new HashMap<>(Compiled.SHOP);
    sources.put("shop.tax.Taxed", "public class Taxed { shop.orders.Order[] all; }");
    sources.put("module-info", "module shop {}");
    Path jar =
        Compiled.jar(
            folder.resolve("a.jar"),
            Map.of("", shop, "META-INF/versions/17/", Compiled.classes(folder, sources)));
    assertEquals(
        Stream.concat(SHOP.stream(), Stream.of("Taxed.java: Taxed.all has the type Order[]"))
            .toList(),
        references(jar));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BOOT-INF/classes/", "WEB-INF/classes/"})
  void allButSpringBootsLauncherIsReadOfAnExecutableArchive(String prefix) throws IOException {
    Path beside =
        Compiled.classes(
            folder,
            Map.of(
                "org.springframework.boot.loader.Launcher",
                "class Launcher {}",
                "run.Main",
                "class Main {}"));
    Path jar = Compiled.jar(folder.resolve("a.war"), Map.of("", beside, prefix, shop));
    GraphFile file = GraphFiles.read(jar);
    assertEquals(
        Set.of("run.Main", "shop.orders.Order", "shop.tax.Tax", "shop.tax.Taxed"),
        file.getGraph().vertexSet());
    assertEquals(
        List.of(jar + ": the classes of Spring Boot's launcher were not read"), file.getNotices());
    assertEquals(SHOP, references(jar));
  }

  @Test
  void aRebuiltJarIsReadAfresh() throws IOException {
    Path jar = Compiled.jar(folder.resolve("a.jar"), Map.of("", shop.resolve("shop/tax")));
    assertEquals(List.of(), references(jar));
    Files.delete(jar);
    assertEquals(SHOP, references(Compiled.jar(jar, Map.of("", shop))));
  }

  @Test
  void whatHasNoClassesIsAnError() throws IOException {
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Files.writeString(empty.resolve("A.java"), "class A {}");
    assertTrue(
        assertThrows(IOException.class, () -> GraphFiles.read(empty))
            .getMessage()
            .endsWith("a directory with no class files"));
    assertTrue(
        refusal(Compiled.jar(folder.resolve("sources.jar"), Map.of("", empty)))
            .contains("no class files"));
    assertTrue(
        refusal(Files.writeString(folder.resolve("page.jar"), "not found")).contains("is no jar"));
  }

  @Test
  void aClassFileThatIsCutShortAnywhereIsNamed() throws IOException {
    Path file = shop.resolve("shop/orders/Order.class");
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length += 23) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertTrue(refusal(shop).contains("shop/orders/Order.class cannot be parsed"), "" + length);
    }
    assertTrue(
        refusal(Compiled.jar(folder.resolve("a.jar"), Map.of("", shop)))
            .contains("a.jar: the class file shop/orders/Order.class"));
  }

  @Test
  void aClassFileOfAnUnknownVersionIsReadWithANotice() throws IOException {
    Path file = shop.resolve("shop/orders/Order.class");
    byte[] bytes = Files.readAllBytes(file);
    int majorVersion = 7;
    bytes[majorVersion] = 69;
    Files.write(file, bytes);
    assertEquals(SHOP, references(shop));
    assertEquals(List.of(), GraphFiles.read(shop).getNotices());
    bytes[majorVersion] = 120;
    Files.write(file, bytes);
    assertEquals(SHOP, references(shop));
    assertTrue(
        GraphFiles.read(shop).getNotices().get(0).endsWith("shop.orders.Order has version 120"));
    int firstTag = 10;
    bytes[firstTag] = 99;
    Files.write(file, bytes);
    assertTrue(refusal(shop).contains("newer Java"));
  }

  @Test
  void theCallersStreamFromTheSameJarStaysOpen() throws IOException {
    Path jar = Compiled.jar(folder.resolve("a.jar"), Map.of("", shop));
    JarURLConnection shared =
        (JarURLConnection)
            URI.create("jar:" + jar.toUri() + "!/shop/tax/Tax.class").toURL().openConnection();
    try (InputStream open = shared.getInputStream()) {
      assertEquals(SHOP, references(jar));
      assertArrayEquals(
          Files.readAllBytes(shop.resolve("shop/tax/Tax.class")), open.readAllBytes());
    } finally {
      shared.getJarFile().close();
    }
  }

  @Test
  void anInterruptEndsTheReading() {
    Thread.currentThread().interrupt();
    try {
      assertTrue(refusal(shop).contains("interrupted"));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void aChangedClassFileIsReadOrRefusedAndNothingElse() throws IOException {
    Path file = shop.resolve("shop/tax/Tax$Audit.class");
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      byte[] changed = whole.clone();
      changed[random.nextInt(changed.length)] = (byte) random.nextInt();
      Files.write(file, changed);
      try {
        GraphFile read = GraphFiles.read(shop);
        read.getGraph().edgeSet().forEach(read::describe);
      } catch (GraphFileException e) {
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 1400, refused + " were refused");
  }

  @Test
  void severalThreadsMayReadOneJar() throws IOException {
    Path jar = Compiled.jar(folder.resolve("a.jar"), Map.of("", shop));
    IntStream.range(0, 40)
        .parallel()
        .forEach(i -> assertEquals(SHOP, assertDoesNotThrow(() -> references(jar))));
  }
}
