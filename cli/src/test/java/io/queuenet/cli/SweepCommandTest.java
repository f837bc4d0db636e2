package io.queuenet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.queuenet.cli.internal.Commands;
import io.queuenet.cli.internal.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a sweep shows of losses, intervals and warnings. */
class SweepCommandTest {
  private static final String QUEUE =
      """
      stations: [{name: a, serviceTime: 0.8}]
      classes: [{name: x, arrivalRate: 1, route: [a]}]
      """;

  private static double cell(List<String> csv, int row, String column) {
    int at = List.of(csv.get(0).split(",", -1)).indexOf(column);
    return Double.parseDouble(csv.get(row).split(",", -1)[at]);
  }

  @Test
  void aCapacityOnAnAxisBringsItsColumns() {
    String line = "sweep - --vary stations.a.capacity=1,inf --stations --events 50000 --format csv";
    List<String> csv = Run.of(line, QUEUE).out().lines().toList();
    for (String column : List.of("stations.a.blockingProbability", "classes.x.lossProbability")) {
      assertThat(cell(csv, 1, column)).isCloseTo(0.8 / 1.8, within(0.02));
      assertThat(cell(csv, 2, column)).isZero();
    }
  }

  @Test
  void simulatedScenariosHaveTheIntervalsOfASolve() {
    String options = " --method simulation --events 20000";
    String sweep = "sweep - --vary arrivalScale=1 --stations" + options;
    JsonNode solved = Run.json("solve -" + options, QUEUE);
    JsonNode scenario = Run.json(sweep, QUEUE).at("/scenarios/0");
    for (String path : List.of("/classes/0/halfWidth", "/stations/0/halfWidth")) {
      assertThat(scenario.at(path)).isNotEmpty().isEqualTo(solved.at(path));
    }
    List<String> csv = Run.of(sweep + " --format csv", QUEUE).out().lines().toList();
    assertThat(cell(csv, 1, "classes.x.halfWidth.responseTime"))
        .isEqualTo(solved.at("/classes/0/halfWidth/responseTime").asDouble());
    assertThat(Run.of(sweep, QUEUE).out()).containsPattern("~[\\d.]+ ±[\\d.]+");
  }

  @Test
  void manyWarningsOfOneKindHideNoOtherAndNameTheirScenarios() {
    String line =
        "sweep - --method simulation --events 20000 --vary arrivalScale=1,1.04,1.08,1.1,1.12,1.245";
    List<String> warnings = Run.of(line, QUEUE).err().lines().toList();
    assertThat(warnings.get(0)).startsWith("qn: warning: the figures are estimates");
    assertThat(warnings).filteredOn(text -> text.contains("precision")).hasSize(2);
    assertThat(warnings).anyMatch(text -> text.matches(".*at arrivalScale=1.245: .*precision.*"));
    assertThat(warnings).anyMatch(text -> text.contains("steady state"));
  }

  @Test
  void anOverloadedRowNamesItsResource() {
    String pool =
        """
        stations: [{name: remote, serviceTime: 1, servers: inf}]
        resources: [{name: threads, units: 3}]
        operations: [{name: call, hold: threads, route: [remote]}]
        classes: [{name: x, arrivalRate: 4, route: [call]}]
        """;
    assertThat(Run.of("sweep - --vary arrivalScale=1", pool).out())
        .containsPattern("unstable +threads");
  }

  @Test
  void theTableSaysWhyAScenarioIsInvalid() {
    String line = "sweep - --set stations.a.capacity=2 --vary stations.a.servers=3,4";
    assertThat(Run.of(line, QUEUE).out()).contains("Invalid at stations.a.servers=3: ", "capacity");
  }

  @Test
  void theReportIsWholeThoughTheReaderOfTheTableHasGone(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("sweep.html");
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel sink = pipe.sink()) {
      Console console =
          new Console(
              new ByteArrayInputStream(QUEUE.getBytes(UTF_8)),
              Channels.newOutputStream(sink),
              new ByteArrayOutputStream());
      String[] line = {
        "sweep", "-", "--vary", "arrivalScale=0.001..1:0.001", "--report", report.toString()
      };
      assertThat(Commands.run(console, line)).isZero();
    }
    assertThat(Files.readString(report)).contains("1000 of 1000 scenarios solved");
  }
}
