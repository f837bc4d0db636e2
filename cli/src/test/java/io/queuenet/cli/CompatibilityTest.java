package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Model files of format 1, frozen with the results that the first release gave. These guard against
 * change; that the results are right is for the solvers' own tests to show.
 */
class CompatibilityTest {
  private static final Path FROZEN = Run.CHECKOUT.resolve("cli/src/test/resources/format-1");
  private static final String RESULT = ".result.json";

  /** These must stay, but their values describe how a solve went, and may change. */
  private static final Set<String> INCIDENTAL = Set.of("method", "iterations", "residual");

  static List<String> models() throws IOException {
    try (Stream<Path> files = Files.list(FROZEN)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(RESULT))
          .map(name -> name.replace(RESULT, ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSavedModelStillGivesEveryFieldOfItsResult(String model) throws IOException {
    JsonNode frozen = Run.parse(Files.readString(FROZEN.resolve(model + RESULT)));
    Path routing = FROZEN.resolve(model.replaceAll("\\.[^.]*$", ".routing.csv"));
    String line =
        "solve '"
            + FROZEN.resolve(model)
            + "'"
            + (Files.exists(routing) ? " --routing '" + routing + "'" : "")
            // The approximation that auto chooses may improve; a named one may not change.
            + (frozen.get("exact").asBoolean() ? "" : " --method " + frozen.get("method").asText());
    assertHolds("", frozen, Run.json(line, ""));
  }

  private static void assertHolds(String place, JsonNode frozen, JsonNode now) {
    assertThat(now.getNodeType()).as(place).isEqualTo(frozen.getNodeType());
    if (frozen.isObject()) {
      frozen.forEachEntry(
          (key, value) -> {
            assertThat(now.has(key)).as(place + "/" + key).isTrue();
            if (!INCIDENTAL.contains(key)) {
              assertHolds(place + "/" + key, value, now.get(key));
            }
          });
    } else if (place.equals("/warnings")) {
      // A later release may know of more to warn about.
      assertThat(now).as(place).containsAll(frozen);
    } else if (frozen.isArray()) {
      assertThat(now.size()).as(place).isEqualTo(frozen.size());
      for (int index = 0; index < frozen.size(); index++) {
        assertHolds(place + "/" + index, frozen.get(index), now.get(index));
      }
    } else if (frozen.isNumber()) {
      double expected = frozen.asDouble();
      assertThat(now.asDouble()).as(place).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
    } else {
      assertThat(now).as(place).isEqualTo(frozen);
    }
  }
}
