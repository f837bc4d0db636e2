package io.queuenet.planner.internal.parameter;

import static io.queuenet.internal.model.Attribute.ARRIVALS;
import static io.queuenet.internal.model.Attribute.ARRIVAL_RATE;

import io.queuenet.internal.Problems;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.model.Rules;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.UnusedService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Changes the numbers of a network whose stops and moves stay as they are. */
final class ValueEditor {
  private final FlatNetwork network;
  private final StopTable stops;
  private final ColumnEdits byStation;
  private final ColumnEdits byStop;
  private final ColumnEdits byOperation;
  private final ColumnEdits byResource;
  private double[][] speedup;
  private final FlatClass[] classes;
  private final List<UnusedService> unused;
  private final Predicate<Parameter> onceVisited;
  private final BitSet editedStations = new BitSet();

  /** The classes whose total rate is yet to be summed from their arrivals. */
  private final BitSet staleRates = new BitSet();

  /** By class, the sum of its arrivals while they are yet to be scaled to its rate; or 0. */
  private final double[] unscaledTotals;

  /** The values that were set where a later change has yet to bring arrivals. */
  private final List<Parameter> awaitingArrivals = new ArrayList<>();

  /** Takes a test for the stops that rewiring took away, whose service may still be set. */
  ValueEditor(FlatNetwork network, Predicate<Parameter> onceVisited) {
    this.network = network;
    this.onceVisited = onceVisited;
    stops = network.stops();
    byStation = new ColumnEdits(network.stations()::get);
    byStop = new ColumnEdits(stops::get);
    byOperation = new ColumnEdits(network.operations()::get);
    byResource = new ColumnEdits(network.resources()::get);
    speedup = network.stations().speedup();
    classes = network.classes().toArray(new FlatClass[0]);
    unused = new ArrayList<>(network.unusedService());
    unscaledTotals = new double[classes.length];
  }

  void apply(Change change) {
    Parameter at = change.parameter();
    Attribute attribute = at.attribute().stored();
    double value = at.attribute().toStored(change.value());
    switch (attribute.level()) {
      case STATION -> setStation(attribute, at, value);
      case SERVICE -> setService(attribute, at, value);
      case CLASS -> setClass(at, value);
      case SOURCE -> setSource(at, value);
      case STOP -> setStop(at, value);
      case OPERATION -> byOperation.set(attribute, at.operation(), value);
      case RESOURCE -> byResource.set(attribute, at.resource(), value);
      case MOVE, WHAT_IF -> {}
    }
  }

  private void setStation(Attribute attribute, Parameter at, double value) {
    int station = at.station();
    if (attribute == Attribute.SPEEDUP) {
      speedup = speedup == network.stations().speedup() ? speedup.clone() : speedup;
      speedup[station] = speedup[station].clone();
      speedup[station][at.destination()] = value;
    } else {
      byStation.set(attribute, station, value);
    }
    editedStations.set(station);
  }

  private void setService(Attribute attribute, Parameter at, double value) {
    int station = at.station();
    boolean forAll = at.classIndex() == Parameter.NONE;
    if (!unused.isEmpty()) {
      unused.removeIf(
          old ->
              old.attribute() == attribute
                  && old.station() == station
                  && (forAll || old.classIndex() == at.classIndex()));
    }
    editedStations.set(station);
    if (forAll) {
      byStation.set(attribute, station, value);
      for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
        byStop.set(attribute, stops.byStation()[k], value);
      }
    } else if (network.stop(at.classIndex(), station) < 0 && onceVisited.test(at)) {
      unused.add(new UnusedService(attribute, station, at.classIndex(), value));
    } else {
      byStop.set(attribute, requireStop(at), value);
    }
  }

  private void setClass(Parameter at, double value) {
    int index = at.classIndex();
    // A routed class keeps its proportions. They are scaled late, so that 0 does not erase them.
    if (at.attribute() == ARRIVAL_RATE
        && classes[index].path() == FlatClass.Path.ROUTING
        && unscaledTotals[index] == 0) {
      unscaledTotals[index] = totalArrivals(index);
      if (unscaledTotals[index] == 0 && value > 0) {
        throw at.refusal(network, "the class has no arrivals to scale; set arrivals.STATION");
      }
    }
    classes[index] = classes[index].with(at.attribute(), value);
  }

  private void setSource(Parameter at, double value) {
    if (at.station() != Parameter.NONE) {
      int stop = requireStop(at);
      if (byStop.get(ARRIVALS)[stop] == 0 && stops.arrivalRate()[stop] == 0) {
        awaitingArrivals.add(at);
      }
      byStop.set(at.attribute(), stop, value);
      return;
    }
    FlatClass owner = classes[at.classIndex()];
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      byStop.set(at.attribute(), stop, value);
    }
    setClass(at, value);
  }

  /** Rewiring has made a stop for every value above 0, and has set those of operations. */
  private void setStop(Parameter at, double value) {
    if (at.operation() != Parameter.NONE) {
      return;
    }
    if (at.attribute() == ARRIVALS) {
      spreadRate(at.classIndex());
      staleRates.set(at.classIndex());
      awaitingArrivals.removeIf(
          early ->
              value > 0
                  && early.classIndex() == at.classIndex()
                  && early.station() == at.station());
    }
    int stop = network.stop(at.classIndex(), at.station());
    if (stop >= 0) {
      byStop.set(at.attribute(), stop, value);
    }
  }

  private int requireStop(Parameter at) {
    int stop = network.stop(at.classIndex(), at.station());
    if (stop < 0) {
      throw at.refusal(network, "the class never visits this station");
    }
    return stop;
  }

  private void spreadRate(int index) {
    FlatClass owner = classes[index];
    double total = unscaledTotals[index];
    unscaledTotals[index] = 0;
    if (total > 0 && total != owner.arrivalRate()) {
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        byStop.set(ARRIVALS, stop, byStop.get(ARRIVALS)[stop] / total * owner.arrivalRate());
      }
    }
  }

  private double totalArrivals(int index) {
    if (staleRates.get(index)) {
      FlatClass owner = classes[index];
      double total = Arrays.stream(byStop.get(ARRIVALS), owner.firstStop(), owner.endStop()).sum();
      classes[index] = owner.with(ARRIVAL_RATE, total);
      staleRates.clear(index);
    }
    return classes[index].arrivalRate();
  }

  /** Returns the changed network, with all its arrivals multiplied by a scale. */
  FlatNetwork toNetwork(double arrivalScale) {
    if (!awaitingArrivals.isEmpty()) {
      throw awaitingArrivals.get(0).refusal(network, "the class has no arrivals there");
    }
    for (int index = 0; index < classes.length; index++) {
      spreadRate(index);
      double rate = totalArrivals(index) * arrivalScale;
      if (!ARRIVAL_RATE.range().contains(rate)) {
        throw Parameter.ofClass(ARRIVAL_RATE, index)
            .refusal(network, ARRIVAL_RATE.range().complaint(rate));
      }
      classes[index] = arrivalScale == 1 ? classes[index] : classes[index].with(ARRIVAL_RATE, rate);
    }
    double[] arrivals = byStop.get(ARRIVALS);
    for (int stop = 0; stop < arrivals.length && arrivalScale != 1; stop++) {
      if (arrivals[stop] > 0) {
        byStop.set(ARRIVALS, stop, arrivals[stop] * arrivalScale);
      }
    }
    FlatNetwork edited = withColumns();
    Problems problems = new Problems();
    Rules.check(edited, editedStations, problems);
    problems.throwIfAny();
    return edited;
  }

  private FlatNetwork withColumns() {
    StationTable stations = byStation.applyTo(network.stations(), StationTable::with);
    FlatNetwork edited =
        network.with(
            speedup == stations.speedup() ? stations : stations.withSpeedup(speedup),
            List.of(classes),
            byStop.applyTo(stops, StopTable::with),
            List.copyOf(unused));
    if (byOperation.isEmpty() && byResource.isEmpty()) {
      return edited;
    }
    return edited.with(
        byOperation.applyTo(network.operations(), Operations::with),
        byResource.applyTo(network.resources(), Resources::with));
  }
}
