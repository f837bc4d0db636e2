package io.queuenet.internal.draft;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** The settings of one class, as given. Stations are {@link NetworkDraft#stationSymbol symbols}. */
public final class ClassDraft {
  record Switch(int from, int to, String newClass, double probability) {}

  String name;
  final Map<Attribute, Double> numbers = new EnumMap<>(Attribute.class);
  private final Map<Attribute, Entries> byStation = new EnumMap<>(Attribute.class);
  final IntArrayList moveSources = new IntArrayList();
  final Entries moveTargets = new Entries();
  final IntArrayList routingRows = new IntArrayList();
  final List<Switch> switches = new ArrayList<>();
  int[] route = {};
  boolean hasArrivals;
  OptionalInt reference = OptionalInt.empty();

  ClassDraft(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public boolean hasRoute() {
    return route.length > 0;
  }

  public void rename(String newName) {
    name = newName;
  }

  /** Sets one of {@link io.queuenet.internal.model.FlatClass#ATTRIBUTES}. */
  public void set(Attribute attribute, double value) {
    numbers.put(attribute, value);
  }

  /** Sets an attribute that a class gives by station. */
  public void set(Attribute attribute, int station, double value) {
    hasArrivals |= attribute == Attribute.ARRIVALS;
    byStation.computeIfAbsent(attribute, unused -> new Entries()).add(station, value);
  }

  /** Makes this a routed open class even if no station has arrivals. */
  public void markOpen() {
    hasArrivals = true;
  }

  public void reference(int station) {
    reference = OptionalInt.of(station);
  }

  /** Takes the array over. */
  public void route(int[] stations) {
    route = stations;
  }

  public void reserveMoves(int more) {
    moveSources.ensureCapacity(moveSources.size() + more);
    moveTargets.reserve(more);
  }

  /** Notes a row of the routing, so that its station is checked even if the row is empty. */
  public void routingRow(int from) {
    routingRows.add(from);
  }

  public void routing(int from, int to, double probability) {
    moveSources.add(from);
    moveTargets.add(to, probability);
  }

  public void switches(int from, int to, String newClass, double probability) {
    switches.add(new Switch(from, to, Objects.requireNonNull(newClass, "newClass"), probability));
  }

  boolean has(Attribute attribute) {
    return numbers.containsKey(attribute);
  }

  double get(Attribute attribute) {
    return numbers.getOrDefault(attribute, attribute.defaultValue());
  }

  Entries byStation(Attribute attribute) {
    Entries entries = byStation.get(attribute);
    return entries == null ? new Entries() : entries;
  }

  ClassDraft copy() {
    ClassDraft copy = new ClassDraft(name);
    copy.numbers.putAll(numbers);
    byStation.forEach(
        (attribute, all) -> all.forEach((at, value) -> copy.set(attribute, at, value)));
    copy.moveSources.addAll(moveSources);
    moveTargets.forEach(copy.moveTargets::add);
    copy.routingRows.addAll(routingRows);
    copy.switches.addAll(switches);
    copy.route = route;
    copy.hasArrivals = hasArrivals;
    copy.reference = reference;
    return copy;
  }

  boolean hasMoves() {
    return !moveSources.isEmpty() || !switches.isEmpty();
  }

  Workload workload() {
    if (has(Attribute.POPULATION)) {
      return Workload.CLOSED;
    }
    return hasArrivals || has(Attribute.ARRIVAL_RATE) ? Workload.OPEN : Workload.SWITCHED;
  }

  Path path() {
    if (route.length > 0) {
      return Path.ROUTE;
    }
    return byStation(Attribute.VISITS).size() > 0 ? Path.VISITS : Path.ROUTING;
  }

  String place(String key) {
    return "classes." + name + (key.isEmpty() ? "" : "." + key);
  }
}
