package io.queuenet.cli.internal.view;

import io.queuenet.internal.method.Classical;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.StationMeans;
import io.queuenet.planner.Method;
import io.queuenet.result.Measure;
import java.util.Arrays;
import java.util.List;

/**
 * The figures that any scenario of a sweep may have. A header is written before the first solve.
 *
 * @param losses whether customers may be lost
 * @param intervals whether a scenario may be simulated
 * @param measures those of each station; none unless stations were asked for
 */
public record SweepColumns(boolean losses, boolean intervals, List<Measure> measures) {
  /** Decides from the model and from the features that varying some attributes can add to it. */
  public static SweepColumns of(
      FlatNetwork network, List<Attribute> varied, Method method, boolean withStations) {
    Support brought = Support.NONE.holding(varied);
    List<Feature> added =
        Arrays.stream(Feature.values())
            .filter(feature -> brought.of(feature).isPresent() && !network.uses(feature))
            .filter(feature -> Classical.MIXED.of(feature).isEmpty())
            .toList();
    boolean system = !added.isEmpty() || !Classical.MIXED.accepts(network);
    List<Measure> measures =
        added.isEmpty() ? StationMeans.measuresOf(network) : List.of(Measure.values());
    return new SweepColumns(
        Losses.arePossible(network)
            || added.contains(Feature.CAPACITY)
            || added.contains(Feature.PATIENCE)
            || added.contains(Feature.RESOURCE_CAPACITY),
        method == Method.SIMULATION || (method == Method.AUTO && system),
        withStations ? measures : List.of());
  }

  boolean withStations() {
    return !measures.isEmpty();
  }
}
