package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class SimulationAsMethodTest {
  private static final String MODEL =
      """
      stations: [{name: desk, serviceTime: 1}, {name: till, serviceTime: 0.1}]
      classes:
        - {name: calls, arrivalRate: 0.4, route: [desk]}
        - {name: sales, arrivalRate: 0.1, route: [desk, till]}
      """;
  private static final String RUN = " --seed 3 --events 50000";

  @Test
  void solvePrintsWhatSimulateDoes() {
    JsonNode solved = Run.json("solve - --method simulation --percentiles 95" + RUN, MODEL);
    JsonNode simulated = Run.json("simulate - --percentiles 95" + RUN, MODEL);
    assertThat(solved.at("/stations/0/halfWidth/customers").asDouble()).isPositive();
    for (String field : new String[] {"events", "stations", "classes"}) {
      assertThat(solved.get(field)).isEqualTo(simulated.get(field));
    }
  }

  @Test
  void autoTakesTheOptionsOfARunForASystemThatItSolvesByFormulas() {
    String system = "solve - --set stations.desk.capacity=3" + RUN;
    assertThat(Run.json(system, MODEL).get("method").asText()).isEqualTo("decomposition");
    assertThat(Run.of(system + " --method decomposition", MODEL).status()).isEqualTo(2);
    assertThat(Run.of("solve -" + RUN, MODEL).status()).isEqualTo(2);
  }

  @Test
  void aPlanningCommandTakesTheBudgetAndWarnsOfNoPercentileThatWasNotGiven() {
    JsonNode sized = Run.json("size - --method simulation --max-percentile 90:4" + RUN, MODEL);
    assertThat(sized.at("/warnings/0").asText()).contains("50000 events with seed 3");
    assertThat(sized.findValuesAsText("code")).doesNotContain("percentile-fraction");
    assertThat(sized.at("/stations/0/servers").asInt()).isEqualTo(2);
  }
}
