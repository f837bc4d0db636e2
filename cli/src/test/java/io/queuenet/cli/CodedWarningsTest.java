package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.Warning;
import io.queuenet.planner.Method;
import io.queuenet.planner.Solver;
import io.queuenet.result.Result;
import io.queuenet.sim.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodedWarningsTest {
  private static final String UNREACHED =
      """
      stations: [{name: a, serviceTime: 0.2}, {name: b, serviceTime: 0.1}]
      classes: [{name: c, population: 3, thinkTime: 1, reference: a, routing: {a: {a: 1}, b: {a: 1}}}]
      """;

  @Test
  void theManualListsEveryCode() throws IOException {
    String page = Files.readString(Run.CHECKOUT.resolve("docs/warnings.md"));
    assertThat(
            Pattern.compile("(?m)^\\| `([a-z-]+)` ")
                .matcher(page)
                .results()
                .map(row -> row.group(1)))
        .containsExactlyElementsOf(
            Arrays.stream(WarningCode.values()).map(String::valueOf).toList());
  }

  @Test
  void aWarningHasAllItsStationsThoughItsTextDoesNot() {
    List<String> names = IntStream.range(0, 30).mapToObj(index -> "q" + index).toList();
    NetworkBuilder builder = Network.builder();
    builder.station("plain", s -> s.serviceTime(0.1));
    names.forEach(name -> builder.station(name, s -> s.serviceTime(0.1).serviceScv(3)));
    builder.customerClass("c", c -> c.arrivalRate(1).route(names.toArray(String[]::new)));
    Result result = Solver.builder().method(Method.JACKSON).build().solve(builder.build());
    Warning warning = result.codedWarnings().get(0);
    assertThat(warning.code()).isEqualTo("feature-ignored");
    assertThat(warning.stations()).isEqualTo(names);
    assertThat(result.warnings()).containsExactly(warning.text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve -",
        "simulate - --precision 0.1",
        "sweep - --vary classes.c.population=1..20",
        "headroom - --max-response-time 5",
        "size - --max-response-time 5",
        "sensitivity -"
      })
  void everyAnswerInJsonCarriesTheCodeAndTheStations(String command) {
    List<JsonNode> answers = Run.json(command, UNREACHED).findParents("warnings");
    assertThat(answers).isNotEmpty();
    for (JsonNode answer : answers) {
      assertThat(answer.at("/codedWarnings/0/code").asText()).isEqualTo("unreached");
      assertThat(answer.at("/codedWarnings/0/stations")).hasToString("[\"b\"]");
      assertThat(answer.get("codedWarnings").findValues("text"))
          .containsExactlyElementsOf(answer.get("warnings"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stations: [{name: a.b, serviceTime: 1, servers: 2147483647}, {name: c, serviceTime: 1, servers: 2147483647}]\nclasses: [{name: k, arrivalRate: 1, route: [a.b, c]}]",
        "name,serviceTime,servers,arrivalRate\na.b,1,2147483647,1\nc,1,2147483647,1\n"
      })
  void aReaderNamesTheStationsThatItAdjusted(String model) {
    assertThat(Run.json("solve -", model).get("codedWarnings"))
        .filteredOn(warning -> warning.get("code").asText().equals("input-adjusted"))
        .singleElement()
        .satisfies(warning -> assertThat(warning.get("stations")).hasToString("[\"a.b\",\"c\"]"));
  }

  @Test
  void theSimulatorWarnsOfWhatAffectsItsPercentiles() {
    NetworkBuilder builder = Network.builder();
    builder.station("a", s -> s.serviceTime(0.1));
    builder.customerClass("c", c -> c.arrivalRate(1).visits("a", 2));
    Network network = builder.build();
    Simulator.Builder simulator = Simulator.builder().precision(0.1);
    assertThat(simulator.build().simulate(network).estimate().codedWarnings()).isEmpty();
    assertThat(simulator.percentiles(0.99).build().simulate(network).estimate().codedWarnings())
        .extracting(Warning::code)
        .containsExactly("percentile-fraction", "visits-assumed");
  }
}
