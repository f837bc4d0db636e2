package io.queuenet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.TooLargeException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  private static void assertTooLarge(String name, String text, String expected) {
    assertThatThrownBy(() -> Models.read(name, text))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining(expected);
  }

  @Test
  void refusesDeepNesting() {
    assertTooLarge("m.json", "[".repeat(100_000), "nested");
    assertTooLarge("m.yaml", "stations: " + "[".repeat(100_000), "nested");
    assertTooLarge("m.jmva", "<model>" + "<solutions>".repeat(100_000), "nested");
  }

  @Test
  void refusesAliasesThatMultiply() {
    StringBuilder bomb = new StringBuilder("x-0: &a0 [x, x]\n");
    for (int level = 1; level < 30; level++) {
      bomb.append("x-%s: &a%s [*a%s, *a%s]\n".formatted(level, level, level - 1, level - 1));
    }
    assertTooLarge("m.yaml", bomb.toString(), "aliases expand");
  }

  @Test
  void refusesEndlessValues() {
    String endless = "x".repeat(4_200_000);
    assertTooLarge("m.json", "{\"name\": \"" + endless + "\"}", "longer than");
    assertTooLarge("m.yaml", "name: " + endless, "longer than");
    assertTooLarge("m.csv", "name,serviceTime\n\"" + endless, "m.csv:2: a row is longer");
  }

  @Test
  void refusesLargeFilesUnread() throws IOException {
    for (String name : new String[] {"m.yaml", "m.jmva", "m.jsimg"}) {
      Path file = folder.resolve(name);
      try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
        sparse.setLength(65L << 20);
      }
      assertThatThrownBy(() -> ModelReader.create().read(file))
          .isInstanceOf(TooLargeException.class)
          .hasMessageContaining("limit of 64 MB");
    }
  }

  @Test
  void neverResolvesAnEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "contents");
    String model =
        "<!DOCTYPE model [<!ENTITY e SYSTEM \"%s\">]><model><contents>&e;</contents></model>"
            .formatted(other.toUri());
    for (String lead : new String[] {"", "<!--" + " ".repeat(70_000) + "-->"}) {
      assertThat(Models.refusal("m.jmva", lead + model))
          .contains("DOCTYPE")
          .doesNotContain("contents");
    }
  }
}
