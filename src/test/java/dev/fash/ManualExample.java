package dev.fash;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A block of Java in the manual, made ready to compile. There are three kinds:
 *
 * <ul>
 *   <li>A whole program has a {@code main} method. It gets no imports but its own.
 *   <li>A whole test has a {@code @Test} method, and gets no imports either. It runs only if the
 *       page shows its failure, since a test of a project needs that project. src/it has one.
 *   <li>Any other block is the body of a method, and gets the common imports.
 * </ul>
 *
 * <p>A page shows the output of a whole program or test in a {@code text} block that is the next
 * block under the same heading. The words before that block have to say "prints" or "fails with".
 *
 * @param id the page and the number of the block. It is the package, so class names may repeat
 * @param shown the output that the page shows, or else an empty string
 */
record ManualExample(String id, String className, String source, boolean runs, String shown) {
  private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?(?:final )?class (\\w+)");
  private static final Pattern OUTPUT = Pattern.compile("(?s)(.*?)```(\\w*)\n(.*?)```");
  private static final Pattern ANNOUNCEMENT = Pattern.compile("prints|fails\\s+with");

  private static final String IMPORTS =
      Stream.of(
              "java.io",
              "java.nio.file",
              "java.time",
              "java.util",
              "org.jgrapht",
              "org.jgrapht.graph",
              "org.jgrapht.nio",
              "org.jgrapht.traverse",
              "org.jgrapht.util",
              "dev.fash",
              "dev.fash.io",
              "dev.fash.junit",
              "dev.fash.report")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  static List<ManualExample> allOn(Path page) throws IOException {
    String text = Files.readString(page);
    List<ManualExample> examples = new ArrayList<>();
    for (Matcher block = JAVA.matcher(text); block.find(); ) {
      String id = page.getFileName().toString().replaceAll("\\W", "_") + (examples.size() + 1);
      examples.add(of(id, block.group(1), text.substring(block.end())));
    }
    return examples;
  }

  private static ManualExample of(String id, String code, String restOfPage) {
    boolean isProgram = code.contains("static void main(");
    Matcher name = CLASS.matcher(code);
    if (!(isProgram || code.contains("@Test")) || !name.find()) {
      return new ManualExample(id, "Body", inMethod(code), true, "");
    }
    String shown = outputAtStartOf(restOfPage);
    String source = code.replaceFirst("(?m)^package .*;$", "");
    return new ManualExample(id, name.group(1), source, isProgram || !shown.isEmpty(), shown);
  }

  private static String inMethod(String code) {
    StringBuilder imports = new StringBuilder(IMPORTS);
    StringBuilder body = new StringBuilder();
    code.lines()
        .forEach(line -> (line.startsWith("import ") ? imports : body).append(line).append('\n'));
    return "%sclass Body { public static void main(String[] args) throws Exception {\n%s}}"
        .formatted(imports, body);
  }

  private static String outputAtStartOf(String text) {
    Matcher next = OUTPUT.matcher(text);
    boolean isOutput =
        next.lookingAt()
            && next.group(2).equals("text")
            && !next.group(1).contains("\n#")
            && ANNOUNCEMENT.matcher(next.group(1)).find();
    return isOutput ? next.group(3) : "";
  }

  String fullName() {
    return id + "." + className;
  }

  Path writeTo(Path folder) throws IOException {
    Path file = Files.createDirectories(folder.resolve(id)).resolve(className + ".java");
    return Files.writeString(file, "package " + id + "; " + source);
  }

  /** Runs the named classes, and leaves the output of each in a file of its name. */
  public static void main(String[] names) throws Exception {
    for (String name : names) {
      try (PrintStream out = new PrintStream(name, StandardCharsets.UTF_8)) {
        System.setOut(out);
        run(Class.forName(name));
      }
    }
  }

  private static void run(Class<?> example) throws ReflectiveOperationException {
    for (Method method : example.getDeclaredMethods()) {
      method.setAccessible(true);
      if (method.getName().equals("main")) {
        method.invoke(null, (Object) new String[0]);
      } else if (method.isAnnotationPresent(Test.class)) {
        printFailureOf(method);
      }
    }
  }

  private static void printFailureOf(Method test) throws ReflectiveOperationException {
    Constructor<?> constructor = test.getDeclaringClass().getDeclaredConstructor();
    constructor.setAccessible(true);
    try {
      test.invoke(constructor.newInstance());
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof AssertionError failure)) {
        throw e;
      }
      System.out.println(failure.getMessage());
    }
  }
}
