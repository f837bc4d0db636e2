package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.queuenet.report.internal.output.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that show one result, on models with buffers, operations and resources. */
class SystemCommandsTest {
  @ParameterizedTest
  @CsvSource({
    "solve microservices --verify, Resource, resources, busyUnits",
    "simulate microservices, Operation, operations, responseTime"
  })
  void theTextHasTheHalfWidthsOfTheJson(String command, String heading, String list, String key) {
    String line =
        command.replace("microservices", "examples/microservices.yaml")
            + " --events 30000 --percentiles 95";
    JsonNode first = Run.json(line, "").get(list).get(0);
    String text = Run.of(line).out();
    assertThat(text.substring(text.indexOf("Half-widths")))
        .containsPattern(
            "\n"
                + heading
                + " .*\n"
                + first.get("name").asText()
                + " .* "
                + Figures.rounded(first.get("halfWidth").get(key).asDouble()));
  }

  @Test
  void countsThatJustCarryTheLoadAreNotSaidToHaveCheaperRivals() {
    String model =
        """
        stations: [{name: a, serviceTime: 1, replicas: 2}]
        classes: [{name: x, arrivalRate: 2.1, route: [a]}]
        """;
    Run run = Run.of("size - --max-response-time 10 --method simulation --events 20000", model);
    assertThat(run.out()).contains("cost 3, the least that carries the load");
    assertThat(run.err()).doesNotContain("lower cost");
  }

  @Test
  void aRouteIsRefusedByTheFeatureInItsWay() {
    Run run = Run.of("solve examples/support-line.yaml --route menu,agents");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("stations.agents.capacity: --route cannot take a capacity");
  }
}
