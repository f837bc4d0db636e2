package io.queuenet.planner;

import static io.queuenet.planner.PlanningModels.assertSameResult;
import static io.queuenet.planner.PlanningModels.close;
import static io.queuenet.planner.PlanningModels.time;
import static io.queuenet.planner.PlanningModels.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterPathTest {
  private static final Network DOTTED =
      Network.builder()
          .station("db", s -> s.serviceTime(0.1))
          .station("db.eu.1", s -> s.serviceTime(0.1))
          .station("db.servers", s -> s.serviceTime(0.1))
          .customerClass("v1.2", c -> c.arrivals("db", 1).routing("db", "db.eu.1", 0.5))
          .build();

  @ParameterizedTest
  @CsvSource({
    "stations.db.servers, 0, -1, SERVERS",
    "stations.db.servers.servers, 2, -1, SERVERS",
    "stations.db.eu.1.serviceTime.v1.2, 1, -1, TIME",
    "stations.db.eu.1.serviceRate, 1, -1, RATE",
    "classes.v1.2.arrivals.db.eu.1, 1, -1, RATE",
    "classes.v1.2.routing.db.eu.1.db.servers, 1, 2, NUMBER",
    "classes.v1.2.routing.db.db.eu.1, 0, 1, NUMBER",
    "arrivalScale, -1, -1, NUMBER"
  })
  void readsNamesWithDots(String path, int station, int destination, Attribute.Unit dimension) {
    FlatNetwork network = FlatNetwork.of(DOTTED);
    Parameter parameter = Parameter.parse(network, path);
    assertThat(parameter.station()).isEqualTo(station);
    assertThat(parameter.destination()).isEqualTo(destination);
    assertThat(parameter.attribute().unit()).isEqualTo(dimension);
    assertThat(parameter.path(network)).isEqualTo(path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "station.web.servers | 1 | did you mean 'stations'?",
        "stations.wen.servers | 1 | did you mean 'web'?",
        "stations.web.server | 1 | did you mean 'servers'?",
        "stations.web | 1 | one of serviceTime",
        "stations.web.servers.api | 1 | the path ends there",
        "stations.web.serviceTime.browze | 1 | did you mean 'browse'?",
        "stations.web.serviceTime.api | 1 | never visits",
        "stations.web.servers | 1.5 | whole number",
        "stations.web.servers | 0 | whole number",
        "stations.web.serviceTime | NaN | finite",
        "stations.web.serviceTime | Infinity | finite",
        "stations.web.serviceRate | 0 | above 0",
        "stations.cache.servers | 2 | speedup",
        "stations.app.flowMultiplier | 2 | 'api' is not one",
        "classes.api.population | 3 | not closed",
        "classes.buy.arrivalRate | 3 | no arrivals",
        "classes.api.arrivals.app | 3 | one arrivalRate",
        "classes.browse.visits.app | 3 | not given by visits",
        "classes.browse.arrivals | 3 | needs a station",
        "classes.browse.arrivalScv.cache | 3 | no arrivals there",
        "classes.browse.routing.web | 1 | FROM.TO",
        "classes.browse.routing.web.apq | 1 | did you mean 'app'?",
        "classes.browse.routing.web.cache | 0.5 | sum to 1.1",
        "classes.browse.routing.web.cache | -1 | probability",
        "arrivalScale | 1.7e308 | finite"
      })
  void explainsWhatIsWrong(String path, double value, String message) {
    assertThatThrownBy(() -> with(PlanningModels.shop(), path, value))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "stations.app.discipline | 1 | one of fcfs",
        "stations.app.capacity | 0 | or inf",
        "stations.mill.breakdowns.repairTim | 1 | did you mean 'breakdowns.repairTime'?",
        "stations.app.breakdowns.repairTime | 1 | timeToFailure: is missing",
        "stations.bus.speedup | 1 | speedup.NUMBER",
        "stations.bus.speedup.4 | 1 | ends at entry 3",
        "stations.app.speedup.1 | 1 | has no speedup",
        "classes.batch.visits.bulc | 1 | did you mean 'bulk'?",
        "operations.page.serviceTime | 1 | not one visit",
        "operations.page.waitFor | 1 | not parallel",
        "operations.page.visits.app | 1 | not given by visits",
        "operations.page.routing.app.disk | 1 | not given by routing",
        "operations.fetch.waitFor | 4 | only 3 branches",
        "operations.fetc.waitFor | 1 | did you mean 'fetch'?",
        "resources.threads.unit | 1 | did you mean 'units'?",
        "resources.threads.capacity | 1 | at least the units"
      })
  void explainsWhatIsWrongInASystem(String path, double value, String message) {
    assertThatThrownBy(() -> with(new SystemModel().build(), path, value))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyKeyGivesWhatTheBuilderWould() {
    Network edited =
        PreparedSolver.of(keyed(false))
            .set("arrivalScale", 2)
            .set("stations.a.serviceRate", 8)
            .set("stations.a.servers", Double.POSITIVE_INFINITY)
            .set("stations.a.cost", 7)
            .set("stations.b.serviceTime.closed", 0.3)
            .set("stations.b.serviceScv", 2)
            .set("stations.b.serviceScv.open", 3)
            .set("stations.c.flowMultiplier", 1.5)
            .set("stations.c.variabilityFactor", 0.5)
            .set("classes.open.arrivals.c", 0.25)
            .set("classes.open.arrivalScv", 4)
            .set("classes.open.routing.a.c", 0.75)
            .set("classes.open.routing.a.b", 0.25)
            .set("classes.closed.population", 9)
            .set("classes.closed.thinkTime", 5)
            .set("classes.closed.visits.a", 2)
            .network();
    FlatNetwork actual = FlatNetwork.of(edited);
    FlatNetwork expected = FlatNetwork.of(keyed(true));
    assertThat(actual.stops()).usingRecursiveComparison().isEqualTo(expected.stops());
    assertThat(actual.routing()).usingRecursiveComparison().isEqualTo(expected.routing());
    assertThat(actual.classes()).usingRecursiveComparison().isEqualTo(expected.classes());
    assertThat(actual.stations())
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(expected.stations());
  }

  private static Network keyed(boolean changed) {
    NetworkBuilder builder = Network.builder();
    if (!changed) {
      return builder
          .station("a", s -> s.serviceTime(1))
          .station("b", s -> s.serviceTime(1))
          .station("c", s -> s.serviceTime(1))
          .customerClass("open", c -> c.arrivals("a", 1).routing("a", "b", 1))
          .customerClass("closed", c -> c.population(1).visits("b", 1))
          .build();
    }
    return builder
        .station("a", s -> s.serviceTime(0.125).servers(Network.INFINITE_SERVERS).cost(7))
        .station(
            "b",
            s -> s.serviceTime(1).serviceTime("closed", 0.3).serviceScv(2).serviceScv("open", 3))
        .station("c", s -> s.serviceTime(1).flowMultiplier(1.5).variabilityFactor(0.5))
        .customerClass(
            "open",
            c ->
                c.arrivals("a", 2)
                    .arrivals("c", 0.5)
                    .arrivalScv(4)
                    .routing("a", "c", 0.75)
                    .routing("a", "b", 0.25))
        .customerClass("closed", c -> c.population(9).thinkTime(5).visits("a", 2).visits("b", 1))
        .build();
  }

  @Test
  void rewiringKeepsEverythingElse() {
    Network shop = PlanningModels.shop();
    Network same = with(shop, "classes.browse.routing.web.app", 0.6);
    assertSameResult(Solver.create().solve(same), Solver.create().solve(shop));
  }

  @Test
  void rewiringKeepsAClassThatNobodySwitchesInto() {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(0.1))
            .customerClass("x", c -> c.arrivals("a", 1).switches("a", "a", "y", 0))
            .customerClass("y", c -> c.routing("a", "a", 0.5))
            .build();
    close(time(with(network, "classes.x.routing.a.a", 0.5)), 2 * 0.1 / 0.8, 1e-12);
  }

  @Test
  void changesTheDiscipline() {
    FlatNetwork general = FlatNetwork.of(with(PlanningModels.tandem(), "stations.a.serviceScv", 9));
    close(
        time(
            Edits.set(
                general,
                Parameter.parse(general, "stations.a.discipline"),
                Discipline.PS.ordinal())),
        time(PlanningModels.tandem()),
        1e-12);
    assertThat(general.stations().discipline()[0]).isEqualTo(Discipline.FCFS);
  }

  @Test
  void aNewVisitTakesTheServiceThatTheModelGaveItsClass() {
    Network network =
        Network.builder()
            .station("a", s -> s.serviceTime(1))
            .station("b", s -> s.serviceTime(0.1).serviceTime("x", 1).serviceScv("x", 4))
            .customerClass("x", c -> c.arrivals("a", 0.5))
            .build();
    // Station b is M/G/1, so by Pollaczek-Khinchine it holds u + u^2 (1 + scv) / (2 (1 - u)).
    PreparedSolver given = PreparedSolver.of(network).set("classes.x.routing.a.b", 1);
    PlanningModels.close(given.solve().stations().get(1).customers(), 1.75, 1e-9);

    Network quicker = PlanningModels.with(network, "stations.b.serviceTime", 0.4);
    PreparedSolver renewed = PreparedSolver.of(quicker).set("classes.x.routing.a.b", 1);
    PlanningModels.close(renewed.solve().stations().get(1).customers(), 0.325, 1e-9);
  }
}
