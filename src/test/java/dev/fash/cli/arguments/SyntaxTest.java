package dev.fash.cli.arguments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SyntaxTest {
  @Test
  void whatIsParsedWithoutPicocliIsParsedAlike() {
    List<String> words =
        new ArrayList<>(List.of("-", "--", "", "-5", "--seed=3", "-fjson", "--al"));
    Syntax.GROUPS.forEach(group -> group.flags().forEach(flag -> words.addAll(flag.names())));
    List<String> texts =
        List.of("a", "@b", "x=y", "\"q\"", "'*->*'", "true", "${user.home}", " -f");
    Random random = new Random(1);
    int plain = 0;
    for (int i = 0; i < 1500; i++) {
      String[] args = new String[random.nextInt(6)];
      Arrays.setAll(
          args,
          a ->
              random.nextBoolean()
                  ? words.get(random.nextInt(words.size()))
                  : texts.get(random.nextInt(texts.size())));
      Values quick = Syntax.parsePlain(args);
      if (quick != null) {
        Values full = new Picocli().parse(args);
        assertEquals(
            List.of(full.given, full.files),
            List.of(quick.given, quick.files),
            Arrays.toString(args));
        plain++;
      }
    }
    assertTrue(plain > 700, plain + " were plain");
  }
}
