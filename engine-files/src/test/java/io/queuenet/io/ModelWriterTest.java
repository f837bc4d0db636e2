package io.queuenet.io;

import static io.queuenet.io.Models.assertSameModel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.generate.Networks;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.planner.Solver;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelWriterTest {
  private static final Network EVERYTHING =
      Models.read("m.yaml", Models.resource("everything.yaml"));

  private static final Network PRODUCT_FORM =
      Models.read(
          "m.yaml",
          """
          stations:
            - {name: Think, serviceTime: {a: 0.1, b: 0.3, v: 0.2, o: 0.1, p: 0.2}, discipline: ps}
            - {name: "<&>", serviceTime: 0.2, serviceScv: 3, discipline: lcfs-pr}
            - {name: pool, serviceTime: 0.5, servers: 2}
          classes:
            - name: a
              population: 3
              thinkTime: 2
              routing: {Think: {pool: 0.5}, pool: {Think: 1}}
              switches: [{from: Think, to: Think, class: b, probability: 0.5}]
            - name: b
              routing: {Think: {"<&>": 1}}
              switches: [{from: "<&>", to: Think, class: a, probability: 1}]
            - {name: v, population: 2, visits: {Think: 0.25, pool: 0.5}}
            - {name: o, arrivals: {Think: 0.5, pool: 0.25}, routing: {pool: {Think: 0.5}}}
            - {name: p, arrivalRate: 0.2, route: [pool, Think, pool]}
          """);

  @TempDir Path folder;

  private Network roundTrip(Network network, String extension) {
    Path file = folder.resolve("m." + extension);
    Path routing = folder.resolve("m-routing." + extension);
    boolean twoFiles =
        ModelWriter.create().write(network, file).stream().anyMatch(w -> w.contains("m-routing"));
    return (twoFiles ? ModelReader.builder().routing(routing) : ModelReader.builder())
        .build()
        .read(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "json", "csv", "tsv"})
  void ourFormatsKeepEveryBit(String extension) {
    for (Network network :
        List.of(
            EVERYTHING,
            Networks.generalMesh(20, 1),
            Networks.pools(5, 10, 2),
            Networks.multiclass(6, 3, 4, 2, 3))) {
      assertSameModel(roundTrip(network, extension), network);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "json", "csv", "tsv", "jmva", "jsimg"})
  void allFormatsKeepExactResults(String extension) {
    Result before = Solver.create().solve(PRODUCT_FORM);
    Result after = Solver.create().solve(roundTrip(PRODUCT_FORM, extension));
    assertThat(after.exact()).isTrue();
    for (StationResult station : before.stations()) {
      StationResult copy = after.station(station.name());
      assertThat(copy.customers()).isCloseTo(station.customers(), withinPercentage(1e-9));
      assertThat(copy.throughput()).isCloseTo(station.throughput(), withinPercentage(1e-9));
    }
    assertThat(after.customerClass("v").throughput())
        .isCloseTo(before.customerClass("v").throughput(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "json", "csv", "tsv", "jmva", "jsimg"})
  void awkwardNamesSurvive(String extension) {
    List<String> names =
        List.of(
            "=1+1",
            "+x",
            "-x",
            "@x",
            "'q",
            "'=q",
            "#1",
            "a,b;c|d",
            "say \"hi\"",
            "a\nb",
            "a\tb",
            "no",
            "null",
            "~",
            "007",
            "1e3",
            "<<",
            "a: b",
            "&a",
            "from",
            "𝄞",
            "k".repeat(1100));
    NetworkBuilder builder = Network.builder();
    names.forEach(name -> builder.station(name, s -> s.serviceTime(1)));
    builder.customerClass(
        "=c", c -> names.forEach(name -> c.arrivals(name, 0.1).routing(name, name, 0.5)));
    Network copy = roundTrip(builder.build(), extension);
    assertThat(copy.stationNames()).isEqualTo(names);
    assertThat(copy.classNames()).containsExactly("=c");
  }

  @Test
  void namesInTablesAreNoFormulas() throws IOException {
    ModelWriter.create().write(EVERYTHING, folder.resolve("m.csv"));
    assertThat(Files.readString(folder.resolve("m.csv"))).contains("\n\"'=SUM(A1), x\",");
    assertThat(Files.readString(folder.resolve("m-routing.csv"))).contains(",\"'=SUM(A1), x\",");
  }

  @Test
  void saysWhatCannotBeKept() {
    assertThat(String.join("\n", ModelWriter.create().write(EVERYTHING, folder.resolve("m.jmva"))))
        .contains("results will change", "merged into 'web'", "'Think' was added", "in min");
    assertThat(ModelWriter.create().write(PRODUCT_FORM, folder.resolve("m.csv")).get(0))
        .contains("order of a route");
    assertThat(ModelWriter.create().write(EVERYTHING, folder.resolve("m.json"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"capacity: 1", "capacity: 1, whenFull: block", "patience: 2"})
  void saysPlainlyThatALineChangesWhenATableDropsItsOrder(String keys) {
    Network line =
        Models.read(
            "m.yaml",
            """
            stations: [{name: a, serviceTime: 1}, {name: b, serviceTime: 1, %s}]
            classes: [{name: parts, arrivalRate: 0.5, route: [a, b]}]
            """
                .formatted(keys));
    assertThat(ModelWriter.create().write(line, folder.resolve("m.csv")))
        .singleElement()
        .asString()
        .startsWith("results will change")
        .contains("'parts'", "write YAML or JSON");
  }

  @Test
  void leavesNoFileWhenItRefuses() {
    assertThatThrownBy(() -> ModelWriter.create().write(EVERYTHING, folder.resolve("m.jsimg")))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("007.speedup");
    assertThatThrownBy(() -> ModelWriter.create().write(EVERYTHING, folder.resolve("m.doc")))
        .hasMessageContaining("must end in");
    assertThatThrownBy(() -> Models.write(EVERYTHING, ModelFormat.CSV))
        .hasMessageContaining("second file");
    ModelWriter astray = ModelWriter.builder().routing(folder.resolve("none/r.csv")).build();
    assertThatThrownBy(() -> astray.write(EVERYTHING, folder.resolve("m.csv")))
        .hasMessageContaining("no such directory");
    assertThat(folder).isEmptyDirectory();
  }
}
