package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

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
}
