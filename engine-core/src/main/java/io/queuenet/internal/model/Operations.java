package io.queuenet.internal.model;

import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.model.Balancing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * The operations: a graph without cycles, in which each is held once however often it is used.
 *
 * <p>A <em>node</em> is a station, by its index, or an operation, by the station count plus its
 * index. A <em>call</em> is one operation's use of one node, as a stop is one class's.
 *
 * @param columns the {@link #ATTRIBUTES}, by operation
 * @param callee by call, its node; ascending within an operation
 * @param callColumns the {@link #CALL_ATTRIBUTES}, by call. The visits of a route or of parallel
 *     entries count the repeats; those of a routing are 0.
 * @param routing between the calls of one operation; what a row lacks of 1 ends the operation
 * @param callersFirst all operations, each before any that it calls
 */
public record Operations(
    Names names,
    List<FlatOperation> list,
    Columns columns,
    int[] callee,
    Columns callColumns,
    Transitions routing,
    int[] callersFirst) {
  /** How deep operations may lie within each other. */
  public static final int DEEPEST_NESTING = 1000;

  public static final List<Attribute> ATTRIBUTES = Attribute.storedAt(Level.OPERATION);
  public static final List<Attribute> CALL_ATTRIBUTES =
      List.of(Attribute.VISITS, Attribute.ROW_BALANCING);

  public static final Operations NONE =
      new Operations(
          Names.of(List.of()),
          List.of(),
          Columns.of(ATTRIBUTES, 0, attribute -> null),
          new int[0],
          Columns.of(CALL_ATTRIBUTES, 0, attribute -> null),
          new Transitions(new int[1], new int[0], new double[0], new double[0]),
          new int[0]);

  public int count() {
    return list.size();
  }

  /** Returns one of the {@link #ATTRIBUTES} by operation; the array itself, not a copy. */
  public double[] get(Attribute attribute) {
    return columns.get(attribute);
  }

  /** Replaces one of the {@link #ATTRIBUTES}, unchecked, and takes the array over. */
  public Operations with(Attribute attribute, double[] column) {
    return new Operations(
        names, list, columns.with(attribute, column), callee, callColumns, routing, callersFirst);
  }

  /** Returns how the routing row of a call picks among its targets. */
  public Balancing balancing(int call) {
    return Balancing.values()[(int) callColumns.get(Attribute.ROW_BALANCING)[call]];
  }

  /** Returns how many of its entries a parallel operation starts. */
  public int branches(int operation) {
    double chosen = get(Attribute.CHOOSE)[operation];
    return Double.isNaN(chosen) ? list.get(operation).sequence().length : (int) chosen;
  }

  /** Returns how many of its branches a parallel operation waits for. */
  public int waitFor(int operation) {
    double given = get(Attribute.WAIT_FOR)[operation];
    return Double.isNaN(given) ? branches(operation) : (int) given;
  }

  /** Tells whether an operation is a step whose time replaces the station's. */
  public boolean hasOwnTime(int operation) {
    return !Double.isNaN(get(Attribute.STEP_TIME)[operation]);
  }

  /** Returns the operations among some nodes, and all that those call at any depth. */
  public int[] reachableFrom(BitSet nodes, int stationCount) {
    IntArrayList reached = new IntArrayList();
    BitSet seen = nodes.get(stationCount, stationCount + count());
    seen.stream().forEach(reached::add);
    for (int next = 0; next < reached.size(); next++) {
      FlatOperation caller = list.get(reached.getInt(next));
      for (int call = caller.firstCall(); call < caller.endCall(); call++) {
        int operation = callee[call] - stationCount;
        if (operation >= 0 && !seen.get(operation)) {
          seen.set(operation);
          reached.add(operation);
        }
      }
    }
    return reached.toIntArray();
  }

  void addFeatures(Set<Feature> features) {
    if (count() > 0) {
      features.add(Feature.OPERATIONS);
      features.addAll(columns.features());
      features.addAll(callColumns.features());
      if (list.stream().anyMatch(operation -> operation.body() == FlatOperation.Body.PARALLEL)) {
        features.add(Feature.PARALLEL);
      }
    }
  }
}
