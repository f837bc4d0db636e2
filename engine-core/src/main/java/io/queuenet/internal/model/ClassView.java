package io.queuenet.internal.model;

import io.queuenet.error.InvalidModelException;
import io.queuenet.model.Balancing;
import io.queuenet.model.ClassSettings;
import io.queuenet.model.Routing;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** One class of a network, read in place. */
record ClassView(FlatNetwork network, int index) implements ClassSettings {
  private record Change(String from, String to, String newClass, double probability)
      implements Switch {}

  private FlatClass owner() {
    return network.classes().get(index);
  }

  @Override
  public String name() {
    return owner().name();
  }

  @Override
  public double arrivalRate() {
    return owner().arrivalRate();
  }

  @Override
  public Map<String, Double> arrivals() {
    return byName(Attribute.ARRIVALS);
  }

  @Override
  public double arrivalScv() {
    return owner().arrivalScv();
  }

  @Override
  public double arrivalScv(String station) {
    int stop = network.stop(index, network.nodeIndex(station));
    return stop < 0 ? arrivalScv() : network.stops().arrivalScv()[stop];
  }

  @Override
  public OptionalInt population() {
    return owner().workload() == FlatClass.Workload.CLOSED
        ? OptionalInt.of(owner().population())
        : OptionalInt.empty();
  }

  @Override
  public double thinkTime() {
    return owner().thinkTime();
  }

  @Override
  public Optional<String> reference() {
    int stop = owner().referenceStop();
    return stop < 0 ? Optional.empty() : Optional.of(network.stationNameOfStop(stop));
  }

  @Override
  public Map<String, Double> visits() {
    return owner().path() == FlatClass.Path.VISITS ? byName(Attribute.VISITS) : Map.of();
  }

  @Override
  public List<String> route() {
    return Arrays.stream(owner().route()).mapToObj(network::stationNameOfStop).toList();
  }

  @Override
  public Map<String, Double> routing(String from) {
    Map<Integer, Double> byStop = new TreeMap<>();
    forEachMove(network.stop(index, network.nodeIndex(from)), true, byStop::put);
    Map<String, Double> row = new LinkedHashMap<>();
    byStop.forEach((stop, probability) -> row.put(network.stationNameOfStop(stop), probability));
    return Collections.unmodifiableMap(row);
  }

  @Override
  public Balancing balancing(String from) {
    int stop = network.stop(index, network.nodeIndex(from));
    return stop < 0 ? Balancing.RANDOM : network.stops().balancing(stop);
  }

  @Override
  public int priority() {
    return owner().priority();
  }

  @Override
  public Routing routing() {
    requireStationsOnly();
    int[] start = new int[network.stations().count() + 1];
    IntArrayList targets = new IntArrayList();
    DoubleArrayList probabilities = new DoubleArrayList();
    for (int station = 0; station + 1 < start.length; station++) {
      forEachMove(
          network.stop(index, station),
          true,
          (target, probability) -> {
            targets.add(network.stops().station()[target]);
            probabilities.add(probability);
          });
      start[station + 1] = targets.size();
    }
    return Routing.ofRows(start, targets.toIntArray(), probabilities.toDoubleArray());
  }

  @Override
  public List<Switch> switches() {
    List<Switch> switches = new ArrayList<>();
    for (int stop = owner().firstStop(); stop < owner().endStop(); stop++) {
      String from = network.stationNameOfStop(stop);
      forEachMove(
          stop,
          false,
          (target, probability) -> {
            String newClass = network.classNames().get(network.stops().classIndex()[target]);
            switches.add(
                new Change(from, network.stationNameOfStop(target), newClass, probability));
          });
    }
    return List.copyOf(switches);
  }

  @Override
  public double[] serviceTimes() {
    return byIndex(Attribute.SERVICE_TIME);
  }

  @Override
  public double[] arrivalRates() {
    return byIndex(Attribute.ARRIVALS);
  }

  @Override
  public double[] visitCounts() {
    return byIndex(Attribute.VISITS);
  }

  private interface MoveAction {
    void accept(int target, double probability);
  }

  private void forEachMove(int stop, boolean keepingClass, MoveAction action) {
    if (stop < 0) {
      return;
    }
    Transitions routing = network.routing();
    for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
      int target = routing.target()[move];
      if ((network.stops().classIndex()[target] == index) == keepingClass) {
        action.accept(target, routing.probability()[move]);
      }
    }
  }

  private Map<String, Double> byName(Attribute attribute) {
    double[] byStop = network.stops().get(attribute);
    Map<String, Double> values = new LinkedHashMap<>();
    for (int stop = owner().firstStop(); stop < owner().endStop(); stop++) {
      if (byStop[stop] != 0) {
        values.put(network.stationNameOfStop(stop), byStop[stop]);
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private void requireStationsOnly() {
    int last = owner().endStop() - 1;
    if (last >= owner().firstStop()
        && network.stops().station()[last] >= network.stations().count()) {
      throw new InvalidModelException(
          "classes." + name(),
          "uses operations, which arrays by station cannot hold; read it by name");
    }
  }

  private double[] byIndex(Attribute attribute) {
    requireStationsOnly();
    double[] values = new double[network.stations().count()];
    for (int stop = owner().firstStop(); stop < owner().endStop(); stop++) {
      values[network.stops().station()[stop]] = network.stops().get(attribute)[stop];
    }
    return values;
  }

  @Override
  public String toString() {
    return "Class[" + name() + "]";
  }
}
