package dev.fash.internal.io.classes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.fash.internal.run.WorkerPool;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Imports class files with ArchUnit, and accounts for every one.
 *
 * <p>An import takes the first file of each class name, and skips what it cannot parse. So the
 * files that are left over are imported again. That reads all versions of a multi-release jar and
 * all copies in several jars, and what no round takes is broken.
 */
final class ClassImport {
  private record ClassFile(ClassFiles input, String name, Location container) {}

  /** By {@link #keyOf} its URI. */
  private final Map<String, ClassFile> pending = new LinkedHashMap<>();

  private ClassImport() {}

  /** One at a time, since two imports of one jar would share the JDK's open copy, and close it. */
  static synchronized ClassReferences<Reference> read(List<ClassFiles> inputs) throws IOException {
    ClassImport job = new ClassImport();
    for (ClassFiles input : inputs) {
      job.add(input);
    }
    ClassReferences<Reference> references =
        new ClassReferences<>((origin, target, reference) -> reference);
    forgetJars(inputs);
    try (WorkerPool workers = new WorkerPool(2, () -> {})) {
      // ArchUnit imports on one thread, so the second reading of each file costs no time beside it.
      workers.both(
          WorkerPool.OPEN_ENDED,
          () -> {
            while (!job.pending.isEmpty()) {
              references.addAll(job.nextRound());
            }
          },
          () -> inputs.forEach(ClassFiles::refuseDamaged));
    } finally {
      forgetJars(inputs);
    }
    return references;
  }

  private void add(ClassFiles input) throws IOException {
    if (input.isJar()) {
      Location jar = Location.of(uriOf(input));
      String prefix = keyOf(jar);
      input.names().forEach(name -> pending.put(prefix + name, new ClassFile(input, name, jar)));
      return;
    }
    for (String name : input.names()) {
      Location file = Location.of(input.root().resolve(name).toRealPath());
      pending.put(keyOf(file), new ClassFile(input, name, file));
    }
  }

  private JavaClasses nextRound() {
    JavaClasses classes;
    try {
      classes = importOnly(pending);
    } catch (RuntimeException failure) {
      throw culprit(List.copyOf(pending.keySet()), failure);
    }
    int before = pending.size();
    for (JavaClass type : classes) {
      type.getSource().ifPresent(source -> pending.remove(keyOf(Location.of(source.getUri()))));
    }
    if (pending.size() == before) {
      ClassFile broken = pending.values().iterator().next();
      throw broken.input().unreadable(broken.name());
    }
    return classes;
  }

  /** A file that parses only halfway can spoil the whole import. Halving finds it. */
  private RuntimeException culprit(List<String> keys, RuntimeException failure) {
    if (keys.size() == 1) {
      ClassFile broken = requireNonNull(pending.get(keys.get(0)));
      return broken.input().unreadable(broken.name());
    }
    for (List<String> half : Lists.partition(keys, (keys.size() + 1) / 2)) {
      try {
        importOnly(Maps.toMap(half, key -> requireNonNull(pending.get(key))));
      } catch (RuntimeException again) {
        return culprit(half, again);
      }
    }
    return failure;
  }

  private static JavaClasses importOnly(Map<String, ClassFile> files) {
    List<Location> containers =
        files.values().stream().map(ClassFile::container).distinct().toList();
    return ArchConfiguration.withThreadLocalScope(
        (ArchConfiguration configuration) -> {
          // Classes outside the input are left out, so looking for them would only take time.
          configuration.setResolveMissingDependenciesFromClassPath(false);
          configuration.unsetClassResolver();
          return new ClassFileImporter()
              .withImportOption(location -> files.containsKey(keyOf(location)))
              .importLocations(containers);
        });
  }

  private static String keyOf(Location location) {
    return location.asURI().getSchemeSpecificPart();
  }

  private static URI uriOf(ClassFiles jar) {
    return URI.create("jar:" + jar.root().toUri().toString().replace("!", "%21") + "!/");
  }

  /** The JDK keeps a jar that was opened by URL, and would give its old classes after a rebuild. */
  private static void forgetJars(List<ClassFiles> inputs) throws IOException {
    for (ClassFiles input : inputs) {
      if (input.isJar()) {
        ((JarURLConnection) Location.of(uriOf(input)).asURI().toURL().openConnection())
            .getJarFile()
            .close();
      }
    }
  }
}
