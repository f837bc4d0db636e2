package io.queuenet.internal.draft;

import io.queuenet.internal.model.Attribute;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What classes and operations have in common, as given: numbers, and a path through stations and
 * operations. Those are {@link NetworkDraft#stationSymbol symbols}.
 */
public abstract sealed class PathDraft permits ClassDraft, OperationDraft {
  record Switch(int from, int to, String newClass, double probability) {}

  /** A move of the routing, or a switch if it leads to another owner. */
  record Move(int from, int to, String owner) {}

  private final String section;
  String name;
  final Map<Attribute, Double> numbers = new EnumMap<>(Attribute.class);
  private final Map<Attribute, Entries> byStation = new EnumMap<>(Attribute.class);
  final IntArrayList moveSources = new IntArrayList();
  final Entries moveTargets = new Entries();
  final IntArrayList routingRows = new IntArrayList();
  final List<Switch> switches = new ArrayList<>();
  int[] route = {};

  PathDraft(String section, String name) {
    this.section = section;
    this.name = name;
  }

  public String name() {
    return name;
  }

  public boolean hasRoute() {
    return route.length > 0;
  }

  /** Sets an attribute that is one number. */
  public void set(Attribute attribute, double value) {
    numbers.put(attribute, value);
  }

  /** Sets an attribute that is given by station. */
  public void set(Attribute attribute, int station, double value) {
    byStation.computeIfAbsent(attribute, unused -> new Entries()).add(station, value);
  }

  /** Sets a choice that is given by station. */
  public void set(Attribute attribute, int station, Enum<?> choice) {
    set(attribute, station, Objects.requireNonNull(choice, attribute.toString()).ordinal());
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

  boolean hasMoves() {
    return !moveSources.isEmpty() || !switches.isEmpty();
  }

  boolean hasVisits() {
    return byStation.containsKey(Attribute.VISITS);
  }

  /** Tells whether what a routing row lacks of 1 has nowhere to go. */
  abstract boolean isClosed();

  /** Copies edits, of which the last for each entry or move counts. */
  void copyTo(PathDraft copy) {
    copy.numbers.putAll(numbers);
    byStation.forEach(
        (attribute, all) -> {
          Map<Integer, Double> last = new LinkedHashMap<>();
          all.forEach(last::put);
          last.forEach((at, value) -> copy.set(attribute, at, value));
        });
    lastMoves().forEach(copy::add);
    copy.routingRows.addAll(routingRows);
    copy.route = route;
  }

  Map<Move, Double> lastMoves() {
    Map<Move, Double> moves = new LinkedHashMap<>();
    for (int move = 0; move < moveSources.size(); move++) {
      moves.put(
          new Move(moveSources.getInt(move), moveTargets.key(move), name), moveTargets.value(move));
    }
    switches.forEach(
        move -> moves.put(new Move(move.from(), move.to(), move.newClass()), move.probability()));
    return moves;
  }

  void add(Move move, double probability) {
    if (move.owner().equals(name)) {
      routing(move.from(), move.to(), probability);
    } else {
      switches.add(new Switch(move.from(), move.to(), move.owner(), probability));
    }
  }

  void forget(Attribute attribute) {
    byStation.remove(attribute);
  }

  String place(String key) {
    return section + "." + name + (key.isEmpty() ? "" : "." + key);
  }
}
