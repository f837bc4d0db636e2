package io.queuenet.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.text.Outline;
import io.queuenet.model.Balancing;
import io.queuenet.model.WhenFull;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Buffers, priorities, replicas, operations and resources in YAML and JSON. */
class SystemDocumentTest {
  private static final String SYSTEM = Models.resource("system.yaml");
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void readsStationsAndClassesWithTheirUnits() {
    FlatNetwork network = Models.read("m.yaml", SYSTEM);
    assertThat(network.stations().get(Attribute.CAPACITY)).containsExactly(INF, 12, INF, INF);
    assertThat(network.stations().balancing(0)).isEqualTo(Balancing.ROUND_ROBIN);
    assertThat(network.stations().get(Attribute.TIME_TO_FAILURE)[2]).isEqualTo(60_000);
    assertThat(network.stations().get(Attribute.REPAIR_TIME)[2]).isEqualTo(500);
    assertThat(network.stations().get(Attribute.SETUP_EVERY)[2]).isEqualTo(2.5);
    assertThat(network.stations().get(Attribute.FULL_BATCHES)).containsExactly(0, 0, 1, 0);
    assertThat(network.stops().get(Attribute.PATIENCE)[network.stop(0, 1)]).isEqualTo(2000);
    assertThat(network.stops().get(Attribute.PATIENCE)[network.stop(1, 1)]).isEqualTo(INF);
    assertThat(network.stops().whenFull(network.stop(0, 1))).isEqualTo(WhenFull.DROP);
    assertThat(network.stops().whenFull(network.stop(1, 1))).isEqualTo(WhenFull.BLOCK);
    assertThat(network.stops().balancing(network.stop(1, 0))).isEqualTo(Balancing.TWO_CHOICES);
    assertThat(network.classes().get(0).priority()).isEqualTo(-1);
  }

  @Test
  void readsOperationsAndResources() {
    FlatNetwork network = Models.read("m.yaml", SYSTEM);
    assertThat(network.operations().list())
        .extracting(operation -> operation.body() + " " + operation.sequence().length)
        .containsExactly("ROUTE 4", "PARALLEL 3", "ROUTING 1", "VISITS 0", "STEP 1", "ROUTE 0");
    assertThat(network.operations().list().get(0).hold()).isZero();
    assertThat(network.operations().branches(1)).isEqualTo(2);
    assertThat(network.operations().waitFor(1)).isEqualTo(1);
    assertThat(network.operations().get(Attribute.STEP_TIME)[4]).isEqualTo(3);
    assertThat(network.resources().get(Attribute.RESOURCE_CAPACITY)).containsExactly(80, INF);
    assertThat(network.resources().regions().get(1).nodes()).containsExactly(2, 9);
    assertThat(network.resources().regions().get(1).classes()).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          round-robin | round-robbin | :3: stations.app.balancing | did you mean 'round-robin'?
          capacity: 12 | capacty: 12 | :6: stations.desk.capacty | did you mean 'capacity'?
          capacity: 12 | capacity: 1.5 | :6: stations.desk.capacity | or inf, not 1.5
          replicas: 3 | capacity: 3 | :3: stations.app.capacity | at least the servers: 4
          replicas: 3 | replicas: inf | :3: stations.app.replicas | a whole number, not 'inf'
          report: block | reprot: block | :7: stations.desk.whenFull.reprot | did you mean 'report'?
          report: block | report: queue | :7: stations.desk.whenFull.report | drop, block or wait
          browse: 2 s | browse: 0 | :8: stations.desk.patience.browse | above 0
          repairTime: 0.5 s | x-y: 1 | :13: stations.oven.breakdowns.repairTime | is missing
          every: 2.5 | every: 0.5 | :14: stations.oven.setup.every | 1 or more
          every: 2.5 | evry: 2 | :14: stations.oven.setup.evry | did you mean 'every'?
          serviceBatch: 4 | repairTime: 4 | :15: stations.oven.repairTime | breakdowns: {repairTime
          serviceBatch: 4 | setupTime: 4 | :15: stations.oven.setupTime | setup: {time
          replicas: 3 | setup: 3 | :3: stations.app.setup | a map of time, scv, every, not '3'
          Batches: true | Batches: maybe | :16: stations.oven.fullBatches | false or true
          units: 50, | "" | :19: resources.threads.units | is missing
          [report] | [reports] | :20: resources.floor.classes | did you mean 'report'?
          hold: threads | hold: thread | :22: operations.page.hold | did you mean 'threads'?
          [app, fetch | [app, fech | :22: operations.page.route | did you mean 'fetch'?
          waitFor: 1 | waitFor: 3 | :23: operations.fetch.waitFor | only 2 branches
          bake: 0.25 | bak: 0.25 | :26: operations.lookup.routing.app.bak | did you mean 'bake'?
          oven: 1.5 | bake: 1.5 | :28: operations.bake | calls itself
          route: [] | route: ~ | :30: operations.gate.route | write []
          priority: -1 | priority: 0.5 | :32: classes.browse.priority | a whole number
          app: two-choices | desk: random | :36: classes.report.balancing.desk | none from here
          """)
  void namesTheLineAndTheCause(String good, String bad, String place, String cause) {
    assertThat(Models.refusal("m.yaml", SYSTEM.replace(good, bad)))
        .contains("m.yaml" + place + ": ")
        .contains(cause);
  }

  @ParameterizedTest
  @EnumSource(names = {"YAML", "JSON"})
  void randomModelsComeBackWhole(ModelFormat format) {
    Set<Feature> seen = EnumSet.noneOf(Feature.class);
    for (int seed = 0; seed < 400; seed++) {
      FlatNetwork model = RandomSystem.draw(seed, false);
      seen.addAll(model.features());
      FlatNetwork copy = Models.read("model", Models.write(model, format));
      Models.assertSameModel(copy, model);
      assertThat(serviceEverywhere(copy)).isEqualTo(serviceEverywhere(model));
    }
    assertThat(seen).containsExactly(Feature.values());
  }

  /** Returns the values of every class at every station, whether it goes there or not. */
  private static List<Double> serviceEverywhere(FlatNetwork network) {
    Outline outline = new Outline(network);
    List<Double> values = new ArrayList<>();
    for (Attribute attribute : Attribute.storedAt(Attribute.Level.SERVICE)) {
      for (int index = 0; index < network.classes().size(); index++) {
        for (int station = 0; station < network.stations().count(); station++) {
          values.add(outline.service(attribute, station, index));
        }
      }
    }
    return values;
  }

  @Test
  void keepsAClassesValuesWhereItDoesNotGoYet() {
    String model =
        """
        stations:
          - {name: a, serviceTime: {x: 1, z: 2}, serviceScv: {x: 3}}
          - {name: b, serviceTime: {z: 4}, patience: {x: 5}}
        classes:
          - {name: x, arrivals: {a: 0.1}}
          - {name: z, arrivals: {b: 0.1}}
        """;
    assertThat(Models.write(Models.read("m.yaml", model), ModelFormat.YAML))
        .contains(model.substring(0, model.indexOf("classes")));
  }

  @Test
  void aStationOfStepsAloneIsWrittenWithoutATime() {
    FlatNetwork model = Models.read("m.yaml", SYSTEM);
    String text = Models.write(model, ModelFormat.YAML);
    assertThat(text).contains("- {name: lathe}");
    Models.assertSameModel(Models.read("m.yaml", text), model);
  }

  @Test
  void aBatchHasOneTimeEvenIfThatIsGivenByClass() {
    String model =
        SYSTEM
            .replace("serviceTime: 9", "serviceTime: {browse: 9, report: 9}")
            .replace("visits: {oven: 1.5}", "station: oven, serviceTime: 8");
    assertThat(Models.refusal("m.yaml", model))
        .contains("operations.bake.serviceTime", "other visits take 9");
  }

  /** Unrolled, this graph would have 2^100 paths. */
  @Test
  void aCallGraphCostsMemoryInProportionToItsSize() {
    allocatedToLoad(1_000);
    assertThat(allocatedToLoad(20_000)).isLessThan(12 * allocatedToLoad(2_000));
  }

  private static long allocatedToLoad(int count) {
    int width = count / 100;
    StringBuilder text = new StringBuilder("stations: [{name: cpu, serviceTime: 1}]\n");
    text.append("classes: [{name: jobs, arrivalRate: 1, route: [o0]}]\noperations:\n");
    for (int at = 0; at < count; at++) {
      int below = at - at % width + width;
      String left = below < count ? "o" + (at + width) : "cpu";
      String right = below < count ? "o" + (below + (at + 1) % width) : "cpu";
      String body =
          at % 2 == 0 ? "parallel: [%s, %s]" : "entry: %1$s, routing: {%1$s: {%2$s: 0.5}}";
      text.append("- {name: o" + at + ", " + body.formatted(left, right) + "}\n");
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    FlatNetwork network = Models.read("m.yaml", text.toString());
    assertThat(network.operations().callee().length).isBetween(count, 2 * count);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parallel: [a, a] | parallel: [[a, a], a] | o.parallel: lists only names; declare
          route: [o] | route: [{parallel: [a, a]}] | x.route: lists only names; declare
          hold: r | hold: [r, r] | o.hold: takes one resource
          route: [o] | route: [o], hold: r | x.hold: is a key of an operation
          route: [o] | route: [r, o] | x.route: 'r' is a resource
          units: 2 | units: 2, stations: [a], classes: [] | r.classes: needs a list of one or more
          """)
  void aMisplacedPartSaysWhereItBelongs(String right, String wrong, String message) {
    String model =
        """
        stations: [{name: a, serviceTime: 1}]
        resources: [{name: r, units: 2}]
        operations: [{name: o, hold: r, parallel: [a, a]}]
        classes: [{name: x, arrivalRate: 0.1, route: [o]}]
        """;
    assertThat(Models.refusal("m.yaml", model.replace(right, wrong))).contains(message);
  }
}
