package dev.fash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.fash.io.DotImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program written against any release keeps compiling and linking. Never edit a listing. */
class ReleasedApiTest {
  /** It was released with the word that it may grow. Each of its constants has a line too. */
  private static final String OPEN_ENUM = "dev.fash.io.InputFormat: has only ";

  @Test
  void everyReleasedSignatureIsStillThere() throws Exception {
    Set<String> offered = ApiListing.ofThisBuild();
    List<Path> listings;
    try (Stream<Path> files = Files.list(Path.of(getClass().getResource("released").toURI()))) {
      listings = files.filter(file -> file.getFileName().toString().startsWith("api-")).toList();
    }
    assertFalse(listings.isEmpty());
    for (Path listing : listings) {
      assertEquals(
          List.of(),
          Files.readAllLines(listing).stream()
              .filter(line -> !offered.contains(line) && !line.startsWith(OPEN_ENUM))
              .toList(),
          "gone or changed since " + listing.getFileName());
    }
  }

  /** Callers have this value compiled in. */
  @Test
  void constantsKeepTheirValues() {
    assertEquals("ID", DotImporter.DEFAULT_VERTEX_ID_KEY);
  }
}
