package io.queuenet.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.planner.Method;
import io.queuenet.planner.Solver;
import io.queuenet.planner.Sweep;
import io.queuenet.report.internal.html.ResultPage;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.result.Result;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What tables and pages show of buffers, replicas, operations and resources. */
class SystemReportTest {
  private static final Solver SOLVER =
      Solver.builder().method(Method.SIMULATION).events(200_000).build();

  /** M/M/1/2 at load 1, which turns away a third. */
  private static final Network SMALL_BUFFER =
      Network.builder()
          .station("desk", s -> s.serviceTime(1).capacity(2))
          .customerClass("calls", c -> c.arrivalRate(1).route("desk"))
          .build();

  private static String table(Result result) {
    StringWriter out = new StringWriter();
    ResultWriter.writeTable(result, out);
    return out.toString();
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static double number(String pattern, String text) {
    assertThat(all(pattern, text)).as(text).hasSize(1);
    return Double.parseDouble(all(pattern, text).get(0));
  }

  @Test
  void aClassicalModelShowsNothingOfSystems() {
    Result result = Samples.queueThenDelay("cpu");
    assertThat(table(result) + ResultPage.of(result))
        .doesNotContain(
            "Lost", "Losses", "Turned", "Operation", "Resource", "Replicas", "half-width of");
  }

  @Test
  void lossesAreShownForTheClassAndTheStation() {
    Result result = SOLVER.solve(SMALL_BUFFER);
    String table = table(result);
    assertThat(number("calls .* ([0-9.]+)%", table)).isCloseTo(33.3, within(1.0));
    assertThat(number("Turned away\ndesk +([0-9.]+)%", table)).isCloseTo(33.3, within(1.0));
    assertThat(table).doesNotContain("Gave up", "Blocked", "Repair", "Setup", "Operation");
    String page = ResultPage.of(result);
    assertThat(number("Losses are ([0-9.]+)%", page)).isCloseTo(33.3, within(1.0));
    assertThat(page).contains("\"Lost (%)\"", "half-width of", "\"Turned away (%)\"");
  }

  @Test
  void stoppagesAreSharesOfTheServersOfAllReplicas() {
    Network network =
        Network.builder()
            .station("press", s -> s.serviceTime(1).servers(2).replicas(3).setup(0.5, 1, 1))
            .customerClass("parts", c -> c.arrivalRate(2.4).route("press"))
            .build();
    String table = table(SOLVER.solve(network));
    assertThat(table).containsPattern("press \\* +3 x 2 ").doesNotContain("Lost");
    assertThat(number("Setup\npress +([0-9.]+)%", table)).isCloseTo(20, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"pool", "disk"})
  void aResourceCanBeTheBottleneckEvenWithAStationsName(String name) {
    Network network =
        Network.builder()
            .station("cpu", s -> s.serviceTime(0.4))
            .station("disk", s -> s.serviceTime(0.2))
            .resource(name, r -> r.units(1))
            .operation("work", o -> o.hold(name).route("cpu", "disk"))
            .customerClass("jobs", c -> c.arrivalRate(1).route("work"))
            .build();
    Result result = SOLVER.solve(network);
    String table = table(result);
    assertThat(number("(?m)^\\w+ \\* +1 +([0-9.]+)%", table)).isCloseTo(60, within(2.0));
    assertThat(all("(?m)^(\\w+) \\*", table)).containsExactly(name);
    assertThat(table).contains("* Bottleneck: the resource " + name + ".");
    String page = ResultPage.of(result);
    assertThat(number("the resource " + name + ", ([0-9.]+)% held", page))
        .isCloseTo(60, within(2.0));
    assertThat(page).contains("holds " + name, "wait for " + name);
  }

  @Test
  void theDrawingSetsCalleesToTheRightAndMarksBranches() {
    String page = ResultPage.of(SOLVER.solve(Samples.callGraph()));
    assertThat(all("class=\"flow branch\"[^>]*><title>([^<]*)", page))
        .containsExactlyInAnyOrder("both calls cpu", "both calls read");
    assertThat(all("class=\"flow call\"[^>]*><title>([^<]*)", page))
        .containsExactlyInAnyOrder("page calls cpu", "page calls both", "read calls disk");
    assertThat(all("class=\"small tag\"[^>]*>([^<]*)", page))
        .containsExactlyInAnyOrder("1,3", "2", "×2");
    assertThat(List.of("page", "both", "read", "disk"))
        .map(name -> number("<title>" + name + "</title><rect x=\"(\\d+)", page))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  /** Each operation calls one of two below it, so there are 2^300 paths. */
  @Test
  void aLargeCallGraphMakesASmallDrawing() {
    NetworkBuilder builder =
        Network.builder()
            .station("cpu", s -> s.serviceTime(0.001))
            .operation("a300", o -> o.station("cpu"))
            .operation("b300", o -> o.station("cpu"))
            .customerClass("jobs", c -> c.arrivalRate(1).route("a0"));
    for (int level = 0; level < 300; level++) {
      int next = level + 1;
      for (String side : List.of("a", "b")) {
        builder.operation(side + level, o -> o.parallel("a" + next, "b" + next).choose(1));
      }
    }
    String page = ResultPage.of(Solver.builder().events(10_000).build().solve(builder.build()));
    assertThat(all("(<rect)", page)).hasSize(24);
    assertThat(all("(?s)(<svg.*</svg>)", page).get(0)).hasSizeLessThan(20_000);
    assertThat(page).contains("24 of 603");
  }

  @Test
  void aSweepChartsLossesAndGivesIntervals(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sweep.html");
    HtmlReport.write(
        Sweep.of(SMALL_BUFFER).solver(SOLVER).vary("stations.desk.capacity", 1, 3), file);
    String page = Files.readString(file);
    assertThat(page).contains("Lost, %", "calls lost (%)", "half-width of");
    List<String> lost = all("([0-9.]+),\\s*[0-9.eE-]+\\s*],\\s*\"desk\"", page);
    assertThat(Double.parseDouble(lost.get(0))).isCloseTo(50, within(1.0));
    assertThat(Double.parseDouble(lost.get(1))).isCloseTo(25, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"0, 0%", "0.25, 25.0%", "0.00954, 0.95%", "0.000123, 0.012%"})
  void aRareLossIsNotRoundedAway(double share, String shown) {
    assertThat(Figures.chance(share)).isEqualTo(shown);
  }
}
