package io.queuenet.internal.model;

import java.util.BitSet;
import java.util.List;

/**
 * The service times and SCVs that a model gives for classes at stations they do not visit. No
 * solver reads them; they apply once a change sends the class there.
 */
public record UnusedService(List<Value> times, List<Value> scvs) {
  public static final UnusedService NONE = new UnusedService(List.of(), List.of());

  /** One class's number at one station. */
  public record Value(int station, int classIndex, double number) {}

  /** Drops the values at stations whose time, or whose SCV, was set anew for all classes. */
  public UnusedService without(BitSet newTimes, BitSet newScvs) {
    return new UnusedService(without(times, newTimes), without(scvs, newScvs));
  }

  private static List<Value> without(List<Value> values, BitSet stations) {
    return values.isEmpty() || stations.isEmpty()
        ? values
        : values.stream().filter(value -> !stations.get(value.station())).toList();
  }
}
