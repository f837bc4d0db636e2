package io.queuenet.io;

import static io.queuenet.io.Models.assertSameModel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.planner.Solver;
import io.queuenet.result.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a writer writes, the reader reads. */
class RoundTripTest {
  private static final int MODELS = 120;

  private static final List<String> PIECES =
      List.of(
          ("a~B~0~1~0.5~1e3~-~+~=~@~'~\"~\\~/~#~,~;~|~:~: ~ ~\t~\n~\r~\r\n~.~&~*~!~%~%s~?~<<~<~>~]]>~[~]"
                  + "~{~}~(ms)~`~```~$~$x~x-~---~N/A~NA~null~no~inf~from~to~probability~class~name"
                  + "~serviceTime~demand~arrivals~Total~jobs~Think~Source~Sink~Router~Switch~=\"~é"
                  + "~e\u0301~\u00A0~\u0085~\u2028~\u200B~\uFEFF~\uFFFD~\uFFFF~\u2013~\0~\u001A~\u001C~\u007F"
                  + "~Ã©~日本~\u3000~😀~𝄞~\uD83D~\uDE00")
              .split("~"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "json", "csv", "tsv", "jmva", "jsimg"})
  void anyNamesComeBack(String extension) {
    int written = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      Random random = new Random(seed);
      List<String> stations = names(random, 3);
      List<String> classes = names(random, 2);
      Path file = folder.resolve(seed + "." + extension);
      try {
        ModelWriter.create().write(model(seed, stations, classes), file);
      } catch (InvalidModelException refusal) {
        assertThat(refusal).hasMessageContaining("cannot hold");
        assertThat(file).doesNotExist();
        continue;
      }
      written++;
      try {
        compare(read(file), model(seed, tidied(stations), tidied(classes)), extension);
      } catch (AssertionError | InvalidModelException failure) {
        throw new AssertionError(seed + ": " + stations + classes + failure.getMessage(), failure);
      }
    }
    assertThat(written).isGreaterThan(MODELS / 3);
  }

  private static Network read(Path file) {
    Path routing = file.resolveSibling(file.getFileName().toString().replace(".", "-routing."));
    ModelReader.Builder reader = ModelReader.builder();
    return (Files.exists(routing) ? reader.routing(routing) : reader).build().read(file);
  }

  private static void compare(Network copy, Network model, String extension) {
    if (!List.of("jmva", "jsimg").contains(extension)) {
      assertSameModel(copy, model);
      return;
    }
    assertThat(copy.classNames()).contains(model.classNames().get(0));
    Result before = Solver.create().solve(model);
    Result after = Solver.create().solve(copy);
    for (String name : model.stationNames()) {
      assertThat(after.station(name).customers())
          .isCloseTo(before.station(name).customers(), withinPercentage(1e-8));
    }
  }

  /** Returns names that stay different when reading tidies them. */
  private static List<String> names(Random random, int count) {
    List<String> names = new ArrayList<>();
    while (names.size() < count) {
      StringBuilder name = new StringBuilder();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        if (random.nextInt(10) == 0) {
          name.appendCodePoint(random.nextInt(0x3000));
        } else {
          name.append(PIECES.get(random.nextInt(PIECES.size())));
        }
      }
      String tidy = Words.name(name.toString());
      if (!tidy.isBlank() && !tidied(names).contains(tidy)) {
        names.add(name.toString());
      }
    }
    return names;
  }

  private static List<String> tidied(List<String> names) {
    return names.stream().map(Words::name).toList();
  }

  private static Network model(int seed, List<String> stations, List<String> classes) {
    String a = stations.get(0);
    String b = stations.get(1);
    String c = stations.get(2);
    NetworkBuilder model =
        Network.builder()
            .name(c)
            .station(a, s -> s.serviceTime(0.5))
            .station(b, s -> s.serviceTime(0.25).servers(2))
            .station(c, s -> s.serviceTime(0.125));
    String first = classes.get(0);
    String second = classes.get(1);
    switch (seed % 3) {
      case 0 ->
          model.customerClass(first, k -> k.arrivals(a, 1).routing(a, b, 0.5).routing(b, c, 1));
      case 1 ->
          model
              .customerClass(first, k -> k.population(2).thinkTime(1).visits(a, 2).visits(b, 1))
              .customerClass(second, k -> k.arrivalRate(1).visits(c, 2));
      default ->
          model
              .customerClass(
                  first,
                  k -> k.population(3).reference(a).routing(a, a, 0.5).switches(a, b, second, 0.5))
              .customerClass(second, k -> k.routing(b, c, 1).switches(c, a, first, 1));
    }
    return model.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "json", "csv", "jmva", "jsimg"})
  void refusesNamesThatReadingWouldMergeOrLose(String extension) {
    for (List<String> stations :
        List.of(List.of("a", "a\u00A0", "b"), List.of("a", "b", "\u200B"))) {
      assertThatThrownBy(
              () ->
                  ModelWriter.create()
                      .write(
                          model(0, stations, List.of("x", "y")), folder.resolve("m." + extension)))
          .hasMessageContaining("cannot hold");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"YAML", "JSON", "JMVA", "JSIM"})
  void surrogatePairsMayStraddleAnyBuffer(ModelFormat format) {
    for (String start : List.of("a", "ab")) {
      List<String> stations = List.of(start + "😀".repeat(9000), "b", "c");
      String text = Models.write(model(0, stations, List.of("x", "y")), format);
      assertThat(Models.read("model", text).stationNames()).isEqualTo(stations);
    }
  }

  @Test
  void theLargestCountOfServersIsADelayWithAWarning() {
    Network model = model(0, List.of("a", "b", "c"), List.of("x", "y"));
    Stream.of(
            Models.write(model, ModelFormat.YAML).replace("servers: 2", "servers: 2147483647"),
            Models.write(model, ModelFormat.JSON).replace("servers\": 2", "servers\": 2147483647"),
            Models.write(model, ModelFormat.JMVA).replace("servers=\"2", "servers=\"2147483647"),
            Models.write(model, ModelFormat.JSIM)
                .replaceAll("(maxJobs\">\\s*<value>)2", "$12147483647"),
            "name,serviceTime,servers,arrivalRate\na,1,2,1\nb,1,2147483647,1")
        .map(text -> Models.read("model", text))
        .forEach(
            copy -> {
              assertThat(copy.servers(1)).isEqualTo(Network.INFINITE_SERVERS);
              assertThat(copy.warnings()).anyMatch(warning -> warning.contains("read as inf"));
            });
  }
}
