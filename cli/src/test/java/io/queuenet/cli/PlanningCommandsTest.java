package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say about settings, percentiles and targets. */
class PlanningCommandsTest {
  private static final String PAIR =
      """
      stations:
        - {name: a, serviceTime: 0.1}
        - {name: b, serviceTime: 0.1}
      classes:
        - {name: x, arrivals: {a: 1, b: 1}}
      """;

  private static List<Double> flows(String... settings) {
    JsonNode result =
        Run.json("solve - --set classes.x." + String.join(" --set classes.x.", settings), PAIR);
    return List.of(
        result.at("/stations/0/throughput").asDouble(),
        result.at("/stations/1/throughput").asDouble());
  }

  @Test
  void settingsApplyInOrder() {
    assertThat(flows("arrivalRate=4", "arrivals.a=1", "arrivalRate=3")).containsExactly(1.0, 2.0);
    assertThat(flows("arrivalRate=0", "arrivals.a=1", "arrivalRate=3")).containsExactly(3.0, 0.0);
    assertThat(flows("arrivalRate=0", "arrivalRate=3")).containsExactly(1.5, 1.5);
  }

  @Test
  void everyCommandWarnsOfAPercentileBelowOne() {
    for (String line :
        List.of(
            "solve - --percentiles 50,0.99",
            "simulate - --events 20000 --percentiles 0.99",
            "size - --max-percentile 0.99:1",
            "headroom - --max-percentile 0.99:1")) {
      assertThat(Run.of(line, PAIR).err()).as(line).containsOnlyOnce("99 may be meant");
    }
    assertThat(Run.of("solve - --percentiles 99", PAIR).err()).doesNotContain("may be meant");
  }

  @Test
  void aTargetThatNeverBreaksIsNoLimit() {
    String line = "headroom examples/machine-repair.yaml --max-utilization 1";
    assertThat(Run.of(line).out()).startsWith("The population can grow without limit.");
    assertThat(Run.json(line, "").get("maxLoad").isNull()).isTrue();
  }

  private static final String SYSTEM =
      """
      stations:
        - {name: app, serviceTime: 1, servers: 2, replicas: 2, cost: 3}
        - {name: desk, serviceTime: 1, capacity: 2}
      resources: [{name: threads, units: 1, cost: 0.5}]
      operations: [{name: page, hold: threads, route: [app]}]
      classes: [{name: x, arrivalRate: 4.4, route: [page, desk]}]
      """;

  @Test
  void aSizedSystemIsWrittenWithEveryChoice(@TempDir Path folder) {
    String size = "size - --events 20000 --max-utilization 70% --max-blocking desk=5%";
    Path file = folder.resolve("sized.yaml");
    JsonNode sized = Run.json(size + " --write-model '" + file + "'", SYSTEM);
    // A load of 4.4 is 55% of four replicas, and 73% of three.
    assertThat(sized.at("/stations/0/replicas").asInt()).isEqualTo(4);
    assertThat(sized.at("/stations/0/previousReplicas").asInt()).isEqualTo(2);
    assertThat(sized.at("/resources/0/previousUnits").asInt()).isEqualTo(1);
    assertThat(sized.get("changes").findValuesAsText("path"))
        .containsExactly(
            "stations.app.replicas",
            "stations.desk.servers",
            "stations.desk.capacity",
            "resources.threads.units");
    assertThat(Run.json("solve --events 20000 '" + file + "'", "").get("classes"))
        .isEqualTo(sized.get("classes"));
    assertThat(Run.of(size, SYSTEM).out()).containsPattern("app +replicas +2 +4");
    assertThat(Run.of(size + " --format csv", SYSTEM).out()).contains("previousUnits");
    assertThat(Run.of(size + " --keep threads", SYSTEM).status()).isEqualTo(3);
    assertThat(Run.of(size + " --keep thread", SYSTEM).err()).contains("'threads'");
    assertThat(Run.of(size + " --max-abandonment x=1%", SYSTEM).err()).contains("is a class");
  }

  @Test
  void theOtherCommandsShowResourcesAndLosses() {
    String options = " - --events 20000 --set arrivalScale=0.1 --format csv";
    assertThat(Run.of("sweep --vary resources.threads.units=1,2" + options, SYSTEM).out())
        .contains("classes.x.lossProbability", "threads");
    assertThat(Run.of("sensitivity" + options, SYSTEM).out()).contains("resources.threads.units");
    JsonNode headroom = Run.json("headroom - --events 100000 --set arrivalScale=0.1", SYSTEM);
    assertThat(headroom.get("bottleneck").asText()).isEqualTo("threads");
    // One unit, held for a time of 1.
    assertThat(headroom.get("maxLoad").asDouble()).isBetween(0.95, 1.02);
  }
}
