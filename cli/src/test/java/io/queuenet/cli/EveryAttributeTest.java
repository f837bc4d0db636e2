package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.OperationDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.Transitions;
import io.queuenet.io.ModelReader;
import io.queuenet.io.ModelWriter;
import io.queuenet.io.internal.text.Spelling;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.planner.PreparedSolver;
import io.queuenet.planner.Setting;
import io.queuenet.planner.Solver;
import io.queuenet.result.Result;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/**
 * Sends every row of the table of attributes through every format, its parameter path and a change
 * of routing. Each is given to station a, class jobs, operation work or resource pool.
 */
class EveryAttributeTest {
  /** What an attribute means nothing without. */
  private static final Map<Attribute, Attribute> NEEDS =
      Map.of(
          Attribute.WHEN_FULL, Attribute.CAPACITY,
          Attribute.TIME_TO_FAILURE, Attribute.REPAIR_TIME,
          Attribute.REPAIR_TIME, Attribute.TIME_TO_FAILURE,
          Attribute.REPAIR_SCV, Attribute.REPAIR_TIME,
          Attribute.SETUP_SCV, Attribute.SETUP_TIME,
          Attribute.SETUP_EVERY, Attribute.SETUP_TIME,
          Attribute.FULL_BATCHES, Attribute.SERVICE_BATCH,
          Attribute.BALANCING, Attribute.REPLICAS);

  private static final Set<Attribute> OF_CLOSED =
      Set.of(Attribute.POPULATION, Attribute.THINK_TIME);
  private static final Set<Attribute> OF_VISITS = Set.of(Attribute.ARRIVAL_RATE, Attribute.VISITS);
  private static final Set<Attribute> OF_STEP = Set.of(Attribute.STEP_TIME, Attribute.STEP_SCV);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(mode = Mode.EXCLUDE, names = "ARRIVAL_SCALE")
  void survivesYamlAndJson(Attribute attribute) {
    for (double value : values(attribute)) {
      for (String file : List.of("m.yaml", "m.json")) {
        assertThat(write(model(attribute, value), file)).isEmpty();
        assertThat(get(read(file), attribute)).as(file).isEqualTo(value);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(mode = Mode.EXCLUDE, names = "ARRIVAL_SCALE")
  void survivesATableIfItIsFlat(Attribute attribute) {
    boolean flat =
        attribute.level() != Level.OPERATION
            && attribute.level() != Level.RESOURCE
            && attribute != Attribute.ROW_BALANCING;
    for (double value : values(attribute)) {
      for (String file : List.of("m.csv", "m.tsv")) {
        FlatNetwork model = model(attribute, value);
        assertThat(isRefused(model, file)).as(file).isEqualTo(!flat);
        if (flat) {
          assertThat(get(read(file), attribute)).as(file).isEqualTo(value);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(mode = Mode.EXCLUDE, names = "ARRIVAL_SCALE")
  void survivesJmtOrIsWarnedOfOrRefused(Attribute attribute) {
    for (double value : values(attribute)) {
      for (String file : List.of("m.jmva", "m.jsimg")) {
        FlatNetwork model = model(attribute, value);
        FlatNetwork plain = model(attribute, Double.NaN);
        if (isRefused(model, file) || !write(plain, file).containsAll(write(model, file))) {
          continue;
        }
        FlatNetwork copy = read(file);
        if (copy.stationNames().contains("a") && Math.abs(get(copy, attribute) - value) < 1e-9) {
          continue;
        }
        // JMT may say the same in other terms, such as visits for routing or stations for replicas.
        if (!ProductForm.SUPPORT.accepts(model)) {
          write(plain, file);
          assertThat(yaml(copy)).as(file).isNotEqualTo(yaml(read(file)));
          continue;
        }
        assertThat(customers(copy)).as(file).isCloseTo(customers(model), within(1e-9));
        // That proves something only if the figure moved, and under product form no discipline
        // does.
        if (attribute != Attribute.DISCIPLINE) {
          assertThat(customers(model)).as(file).isNotCloseTo(customers(plain), within(1e-6));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void isSetByItsPath(Attribute attribute) {
    for (double value : values(attribute)) {
      FlatNetwork before =
          model(
              attribute,
              attribute == Attribute.SPEEDUP || NEEDS.containsValue(attribute)
                  ? 2 * value
                  : Double.NaN);
      assertThat(get(before, attribute)).isNotEqualTo(value);
      PreparedSolver after = PreparedSolver.of(before);
      if (attribute.words().isEmpty()) {
        after.set(path(attribute), value);
      } else {
        after.set(Setting.choice(path(attribute)), Spelling.of(attribute, value));
      }
      assertThat(get(FlatNetwork.of(after.network()), attribute)).isEqualTo(value);
    }
  }

  /** The new move adds a stop, so the whole network is laid out anew. */
  @ParameterizedTest
  @EnumSource(mode = Mode.EXCLUDE, names = "ARRIVAL_SCALE")
  void survivesAChangeOfRouting(Attribute attribute) {
    for (double value : values(attribute)) {
      FlatNetwork before = model(attribute, value);
      FlatNetwork after =
          FlatNetwork.of(PreparedSolver.of(before).set("classes.other.routing.c.b", 0.5).network());
      assertThat(after.stops().count()).isEqualTo(before.stops().count() + 1);
      assertThat(get(after, attribute)).isEqualTo(value);
    }
  }

  /** Returns every choice but the default, or else one number that no plain model has. */
  private static List<Double> values(Attribute attribute) {
    List<Double> values = new ArrayList<>();
    for (int choice = 1; choice < attribute.choices().size(); choice++) {
      values.add((double) choice);
    }
    if (attribute.unit() == Attribute.Unit.FLAG) {
      return List.of(1.0);
    }
    boolean small = attribute.level() == Level.MOVE || attribute.unit() == Attribute.Unit.TIME;
    return values.isEmpty() ? List.of(small ? 0.125 : 2) : values;
  }

  /** Returns a model of a kind that has the attribute; NaN leaves it plain. */
  private static FlatNetwork model(Attribute attribute, double value) {
    NetworkDraft plain = new NetworkDraft();
    for (String name : List.of("a", "b", "c")) {
      plain.stations().set(Attribute.SERVICE_TIME, plain.addStation(name), 0.25);
    }
    ClassDraft jobs = plain.addClass("jobs");
    if (OF_CLOSED.contains(attribute) || OF_VISITS.contains(attribute)) {
      jobs.set(OF_CLOSED.contains(attribute) ? Attribute.POPULATION : Attribute.ARRIVAL_RATE, 1);
      jobs.set(Attribute.VISITS, 0, 1);
      jobs.set(Attribute.VISITS, 1, 0.5);
    } else {
      jobs.set(Attribute.ARRIVALS, 0, 1);
      jobs.routing(0, 1, 0.5);
      jobs.routing(0, 2, 0.5);
    }
    ClassDraft other = plain.addClass("other");
    other.set(Attribute.ARRIVALS, 2, 0.5);
    other.routing(2, 0, 0.25);
    other.set(Attribute.PRIORITY, attribute == Attribute.DISCIPLINE ? 1 : 0);
    if (attribute.level() == Level.OPERATION || attribute.level() == Level.RESOURCE) {
      jobs.routing(1, plain.stationSymbol("work"), 1);
      OperationDraft work = plain.addOperation("work");
      if (OF_STEP.contains(attribute) || attribute.level() == Level.RESOURCE) {
        work.station(2);
      } else {
        work.parallel(new int[] {2, 2, 2});
      }
      if (attribute.level() == Level.RESOURCE) {
        work.hold("pool");
        plain.addResource("pool").set(Attribute.UNITS, 1);
      }
    }
    NetworkDraft draft = NetworkDraft.editing(plain.build());
    Attribute needed = NEEDS.get(attribute);
    for (int depth = 0; needed != null && needed != attribute && depth < 2; depth++) {
      set(draft, needed, values(needed).get(0));
      needed = NEEDS.get(needed);
    }
    if (attribute == Attribute.PRIORITY) {
      draft.stations().set(Attribute.DISCIPLINE, 2, Discipline.PRIORITY);
    }
    boolean required = NEEDS.containsKey(attribute) && NEEDS.get(NEEDS.get(attribute)) == attribute;
    if (!Double.isNaN(value) || required) {
      set(draft, attribute, Double.isNaN(value) ? 1 : value);
    }
    return draft.build();
  }

  private static void set(NetworkDraft draft, Attribute attribute, double value) {
    if (attribute == Attribute.SPEEDUP) {
      draft.stations().speedup(0, new double[] {1, value});
      return;
    }
    switch (attribute.level()) {
      case STATION, SERVICE ->
          draft.stations().set(attribute.stored(), 0, attribute.toStored(value));
      case CLASS, SOURCE -> draft.editClass("jobs").set(attribute, value);
      case STOP -> draft.editClass("jobs").set(attribute, 0, value);
      case MOVE -> draft.editClass("jobs").routing(0, 1, value);
      case OPERATION -> draft.editOperation("work").set(attribute, value);
      case RESOURCE -> draft.editResource("pool").set(attribute, value);
      case WHAT_IF -> throw new AssertionError(attribute);
    }
  }

  /** Returns NaN where the network has no such value. */
  private static double get(FlatNetwork network, Attribute attribute) {
    int station = network.stationIndex("a");
    int jobs = network.classIndex("jobs");
    int stop = network.stop(jobs, station);
    if (attribute == Attribute.SPEEDUP) {
      return network.stations().rate(station, 2);
    }
    return switch (attribute.level()) {
      case STATION -> network.stations().get(attribute)[station];
      case SERVICE, SOURCE, STOP ->
          attribute.toStored(network.stops().get(attribute.stored())[stop]);
      case CLASS -> network.classes().get(jobs).get(attribute);
      case MOVE ->
          probability(network.routing(), stop, network.stop(jobs, network.stationIndex("b")));
      case OPERATION -> first(network.operations().get(attribute));
      case RESOURCE -> first(network.resources().get(attribute));
      case WHAT_IF -> network.classes().get(jobs).arrivalRate();
    };
  }

  private static double first(double[] column) {
    return column.length == 0 ? Double.NaN : column[0];
  }

  private static double probability(Transitions routing, int from, int to) {
    for (int move = routing.start()[from]; move < routing.start()[from + 1]; move++) {
      if (routing.target()[move] == to) {
        return routing.probability()[move];
      }
    }
    return Double.NaN;
  }

  private static String path(Attribute attribute) {
    return switch (attribute.level()) {
      case STATION, SERVICE ->
          "stations.a." + attribute + (attribute == Attribute.SPEEDUP ? ".2" : "");
      case CLASS, SOURCE -> "classes.jobs." + attribute;
      case STOP -> "classes.jobs." + attribute + ".a";
      case MOVE -> "classes.jobs." + attribute + ".a.b";
      case OPERATION -> "operations.work." + attribute;
      case RESOURCE -> "resources.pool." + attribute;
      case WHAT_IF -> attribute.toString();
    };
  }

  private static double customers(Network network) {
    Result result = Solver.create().solve(network);
    return result.station("a").customers() + result.station("b").customers();
  }

  private static String yaml(Network network) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelWriter.create().write(network, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private boolean isRefused(Network network, String file) {
    try {
      write(network, file);
      return false;
    } catch (InvalidModelException refusal) {
      assertThat(refusal.getMessage())
          .containsPattern("(stations|classes|operations|resources)\\.");
      return true;
    }
  }

  private List<String> write(Network network, String file) {
    return ModelWriter.create().write(network, folder.resolve(file));
  }

  private FlatNetwork read(String file) {
    Path routing = folder.resolve(file.replace(".", "-routing."));
    ModelReader.Builder reader = ModelReader.builder();
    return FlatNetwork.of(
        (Files.exists(routing) ? reader.routing(routing) : reader)
            .build()
            .read(folder.resolve(file)));
  }
}
