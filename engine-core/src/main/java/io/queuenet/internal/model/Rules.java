package io.queuenet.internal.model;

import static io.queuenet.internal.model.Attribute.CAPACITY;
import static io.queuenet.internal.model.Attribute.PATIENCE;

import io.queuenet.internal.Problems;
import io.queuenet.internal.Text;
import io.queuenet.model.Discipline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The rules that tie several attributes together. They hold after a build and after every edit. */
public final class Rules {
  private final FlatNetwork network;
  private final StationTable table;
  private final Problems problems;

  private Rules(FlatNetwork network, Problems problems) {
    this.network = network;
    this.table = network.stations();
    this.problems = problems;
  }

  /** Checks the rules of these stations, and those of all classes, operations and resources. */
  public static void check(FlatNetwork network, BitSet stations, Problems problems) {
    Rules rules = new Rules(network, problems);
    boolean classical = ProductForm.SUPPORT.accepts(network);
    for (int at = stations.nextSetBit(0); at >= 0; at = stations.nextSetBit(at + 1)) {
      rules.checkMultiplier(at);
      if (!classical || rules.hasStrayDetail(at)) {
        rules.checkStation(at);
      }
    }
    for (Chain chain : network.chains()) {
      rules.checkPopulation(chain);
    }
    if (!classical) {
      rules.checkOperations();
      rules.checkResources();
      Losses.checkClosedClasses(network, problems);
      rules.checkMultipliersAlone();
    }
  }

  private void checkMultiplier(int station) {
    if (table.flowMultiplier()[station] == 1) {
      return;
    }
    for (int stop : network.stops().at(station)) {
      int index = network.stops().classIndex()[stop];
      FlatClass visitor = network.classes().get(index);
      forbid(
          visitor.path() != FlatClass.Path.ROUTING || network.chainOf(index).closed(),
          station,
          Attribute.FLOW_MULTIPLIER,
          "applies only to open classes with routing, and '" + visitor.name() + "' is not one");
    }
  }

  /** A multiplier's copies belong to no request that could be lost, held up or waited for. */
  private void checkMultipliersAlone() {
    for (Feature feature : Losses.REQUEST_FEATURES) {
      if (network.uses(Feature.FLOW_MULTIPLIER) && network.uses(feature)) {
        problems.add(
            FeatureUse.of(network, Feature.FLOW_MULTIPLIER).place(),
            "has no clear meaning in a model with "
                + feature
                + "; use a parallel operation or a serviceBatch");
        return;
      }
    }
  }

  /** These bring no feature, since they mean nothing alone. */
  private boolean hasStrayDetail(int station) {
    return has(Attribute.REPAIR_TIME, station)
        || has(Attribute.REPAIR_SCV, station)
        || has(Attribute.SETUP_SCV, station)
        || has(Attribute.SETUP_EVERY, station);
  }

  private void checkStation(int station) {
    need(station, Attribute.TIME_TO_FAILURE, Attribute.REPAIR_TIME, Attribute.REPAIR_SCV);
    need(station, Attribute.REPAIR_TIME, Attribute.TIME_TO_FAILURE);
    need(station, Attribute.SETUP_TIME, Attribute.SETUP_SCV, Attribute.SETUP_EVERY);
    checkCapacity(station);
    Discipline discipline = table.discipline()[station];
    boolean interrupts =
        switch (discipline) {
          case FCFS, PRIORITY -> false;
          case PS, LCFS_PR, PRIORITY_PR -> !table.isDelay(station);
        };
    for (Attribute attribute :
        new Attribute[] {
          Attribute.TIME_TO_FAILURE, Attribute.SETUP_TIME, Attribute.SERVICE_BATCH
        }) {
      if (has(attribute, station) && (interrupts || table.isLoadDependent(station))) {
        String other = interrupts ? "the discipline " + discipline : "a speedup";
        table.reject(station, attribute, "has no clear meaning with " + other, problems);
      }
    }
    forbid(
        discipline == Discipline.PS && network.has(PATIENCE, station),
        station,
        PATIENCE,
        "has no clear meaning with the discipline ps, under which nobody waits in line");
    forbid(
        !table.isDelay(station)
            && (long) table.servers()[station] * table.replicas(station) >= Integer.MAX_VALUE,
        station,
        Attribute.REPLICAS,
        "together have too many servers to count");
    if (has(Attribute.SERVICE_BATCH, station)) {
      checkBatchTimes(station);
    }
  }

  private void checkCapacity(int station) {
    double capacity = table.get(CAPACITY)[station];
    if (capacity < table.servers()[station]) {
      String servers = table.isDelay(station) ? "infinitely many" : "" + table.servers()[station];
      table.reject(
          station,
          CAPACITY,
          "is "
              + Text.number(capacity, 10)
              + ", but it counts the customers in service too, so it must be at least the servers: "
              + servers,
          problems);
    }
    forbid(
        has(Attribute.FULL_BATCHES, station)
            && capacity < table.get(Attribute.SERVICE_BATCH)[station],
        station,
        CAPACITY,
        "is below the serviceBatch, so a full batch can never gather");
  }

  private void checkBatchTimes(int station) {
    StopTable stops = network.stops();
    for (Attribute attribute : new Attribute[] {Attribute.SERVICE_TIME, Attribute.SERVICE_SCV}) {
      forbid(
          Arrays.stream(stops.at(station))
                  .mapToDouble(stop -> stops.get(attribute)[stop])
                  .filter(value -> !Double.isNaN(value))
                  .distinct()
                  .count()
              > 1,
          station,
          Attribute.SERVICE_BATCH,
          "has no clear meaning where the " + attribute + " differs by class");
    }
  }

  private void checkOperations() {
    Operations operations = network.operations();
    double[] batchTime = Columns.filled(table.count(), Double.NaN);
    double[] batchScv = batchTime.clone();
    for (int index = 0; index < operations.count(); index++) {
      FlatOperation operation = operations.list().get(index);
      String place = "operations." + operations.names().get(index) + ".";
      if (operation.body() == FlatOperation.Body.PARALLEL) {
        atMost(
            place + Attribute.CHOOSE,
            operations.branches(index),
            operation.sequence().length,
            "entries");
        atMost(
            place + Attribute.WAIT_FOR,
            operations.waitFor(index),
            operations.branches(index),
            "branches");
      } else if (operation.body() == FlatOperation.Body.STEP) {
        checkBatchStep(index, Attribute.STEP_TIME, Attribute.SERVICE_TIME, batchTime);
        checkBatchStep(index, Attribute.STEP_SCV, Attribute.SERVICE_SCV, batchScv);
      }
    }
  }

  /** A batch has one service time, so a step may not bring another than the visits seen so far. */
  private void checkBatchStep(int index, Attribute own, Attribute usual, double[] seen) {
    Operations operations = network.operations();
    int station = operations.callee()[operations.list().get(index).firstCall()];
    if (!has(Attribute.SERVICE_BATCH, station)) {
      return;
    }
    double value = operations.get(own)[index];
    if (Double.isNaN(value)) {
      value = ofStops(station, usual, stop -> true);
    }
    if (Double.isNaN(value)) {
      return;
    }
    double[] times = network.stops().serviceTime();
    double other =
        Double.isNaN(seen[station])
            ? ofStops(station, usual, stop -> !Double.isNaN(times[stop]))
            : seen[station];
    seen[station] = value;
    if (!Double.isNaN(other) && other != value) {
      problems.add(
          "operations." + operations.names().get(index) + "." + own,
          "has no clear meaning at a station with a serviceBatch, where other visits "
              + (own == Attribute.STEP_TIME ? "take " : "have ")
              + Text.number(other),
          table.names().get(station));
    }
  }

  /** Returns a station's value for its classes; NaN if none of its stops counts. */
  private double ofStops(int station, Attribute attribute, IntPredicate counts) {
    StopTable stops = network.stops();
    return Arrays.stream(stops.at(station))
        .filter(counts)
        .mapToDouble(stop -> stops.get(attribute)[stop])
        .findFirst()
        .orElse(Double.NaN);
  }

  private void atMost(String place, int value, int most, String things) {
    if (value > most) {
      problems.add(place, "is " + value + ", but there are only " + most + " " + things);
    }
  }

  private void checkResources() {
    Resources resources = network.resources();
    for (int index = 0; index < resources.count(); index++) {
      if (resources.get(Attribute.RESOURCE_CAPACITY)[index] < resources.units(index)) {
        problems.add(
            "resources." + resources.names().get(index) + "." + Attribute.RESOURCE_CAPACITY,
            "counts those who hold a unit too, so it must be at least the units: "
                + resources.units(index));
      }
    }
  }

  private void checkPopulation(Chain chain) {
    long population = 0;
    for (int member : chain.classes()) {
      population += network.classes().get(member).population();
    }
    if (population > Integer.MAX_VALUE) {
      problems.add(
          "classes." + network.classNames().get(chain.leadClass()) + ".population",
          "with the classes it switches to, is too large");
    }
  }

  private boolean has(Attribute attribute, int station) {
    return !attribute.isDefault(table.get(attribute)[station]);
  }

  private void need(int station, Attribute needed, Attribute... dependents) {
    for (Attribute dependent : dependents) {
      forbid(has(dependent, station) && !has(needed, station), station, needed, "is missing");
    }
  }

  private void forbid(boolean condition, int station, Attribute attribute, String cause) {
    if (condition) {
      table.reject(station, attribute, cause, problems);
    }
  }
}
