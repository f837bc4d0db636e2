package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every command, option, JSON field and CSV column of the first release, frozen from its own help
 * and output. An option that takes a value ends in "="; a field is its path and its type.
 */
class ReleasedCommandsTest {
  private static final Path RESOURCES = Run.CHECKOUT.resolve("cli/src/test/resources");
  private static final Pattern OPTION = Pattern.compile("(?<=[ ,])--?[\\w-]+=?");

  @TempDir Path scratch;

  static Stream<Arguments> options() throws IOException {
    return frozen()
        .get("options")
        .propertyStream()
        .map(command -> Arguments.of(command.getKey(), texts(command.getValue())));
  }

  static Stream<Arguments> outputs() throws IOException {
    return frozen()
        .get("outputs")
        .valueStream()
        .map(
            run ->
                Arguments.of(
                    run.get("line").asText(), texts(run.get("json")), run.get("csv").asText()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("options")
  void everyCommandKeepsItsOptions(String command, List<String> released) {
    Run help = Run.of(command + " --help");
    assertThat(help.status()).as(help.err()).isZero();
    assertThat(
            help.out()
                .lines()
                .filter(line -> line.matches(" {2,6}-.*"))
                // An option that a description mentions is not thereby defined.
                .map(line -> line.replaceAll("^( +(?:\\S+, )*\\S+).*", "$1"))
                .flatMap(line -> OPTION.matcher(line).results())
                .map(option -> option.group()))
        .containsAll(released);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("outputs")
  void everyOutputKeepsItsFieldsAndColumns(String line, List<String> fields, String header) {
    Set<String> found = new HashSet<>();
    addFields("", Run.json(withPaths(line), ""), found);
    assertThat(found).containsAll(fields);

    String routing = line.startsWith("generate") ? " --routing-output SCRATCH/routing.csv" : "";
    Run csv = Run.of(withPaths(line + " --format csv" + routing));
    assertThat(csv.status()).as(csv.err()).isZero();
    assertThat(csv.out().lines().findFirst().orElseThrow().split(",", -1))
        .containsSubsequence(header.split(",", -1));
  }

  private String withPaths(String line) {
    return line.replace("MODELS", "'" + RESOURCES.resolve("format-1") + "'")
        .replace("SCRATCH", "'" + scratch + "'");
  }

  private static void addFields(String path, JsonNode node, Set<String> found) {
    found.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
    if (node.isArray()) {
      node.forEach(element -> addFields(path + "/*", element, found));
    } else {
      node.forEachEntry((key, value) -> addFields(path + "/" + key, value, found));
    }
  }

  private static JsonNode frozen() throws IOException {
    return Run.parse(Files.readString(RESOURCES.resolve("release-1/commands.json")));
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
