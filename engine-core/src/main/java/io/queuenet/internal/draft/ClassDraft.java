package io.queuenet.internal.draft;

import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The settings of one class, as given. Stations are {@link NetworkDraft#stationSymbol symbols}. */
public final class ClassDraft {
  record Switch(int from, int to, String newClass, double probability) {}

  String name;
  final Entries arrivals = new Entries();
  final Entries arrivalScvs = new Entries();
  final Entries visits = new Entries();
  final IntArrayList moveSources = new IntArrayList();
  final Entries moveTargets = new Entries();
  final IntArrayList routingRows = new IntArrayList();
  final List<Switch> switches = new ArrayList<>();
  int[] route = {};
  boolean hasArrivals;
  OptionalDouble arrivalRate = OptionalDouble.empty();
  OptionalDouble arrivalScv = OptionalDouble.empty();
  OptionalInt population = OptionalInt.empty();
  OptionalDouble thinkTime = OptionalDouble.empty();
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

  public void arrivals(int station, double rate) {
    markOpen();
    arrivals.add(station, rate);
  }

  /** Makes this a routed open class even if no station has arrivals. */
  public void markOpen() {
    hasArrivals = true;
  }

  public void arrivalRate(double rate) {
    arrivalRate = OptionalDouble.of(rate);
  }

  public void arrivalScv(double scv) {
    arrivalScv = OptionalDouble.of(scv);
  }

  public void arrivalScv(int station, double scv) {
    arrivalScvs.add(station, scv);
  }

  public void population(int customers) {
    population = OptionalInt.of(customers);
  }

  public void thinkTime(double time) {
    thinkTime = OptionalDouble.of(time);
  }

  public void reference(int station) {
    reference = OptionalInt.of(station);
  }

  public void visits(int station, double count) {
    visits.add(station, count);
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

  boolean hasMoves() {
    return !moveSources.isEmpty() || !switches.isEmpty();
  }

  Workload workload() {
    if (population.isPresent()) {
      return Workload.CLOSED;
    }
    return hasArrivals || arrivalRate.isPresent() ? Workload.OPEN : Workload.SWITCHED;
  }

  Path path() {
    if (route.length > 0) {
      return Path.ROUTE;
    }
    return visits.size() > 0 ? Path.VISITS : Path.ROUTING;
  }

  String place(String key) {
    return "classes." + name + (key.isEmpty() ? "" : "." + key);
  }
}
