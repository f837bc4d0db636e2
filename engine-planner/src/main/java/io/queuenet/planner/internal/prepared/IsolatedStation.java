package io.queuenet.planner.internal.prepared;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.Columns;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * One station of an open product-form network, cut out as a network of its own with the same flows
 * coming in. It has the same means as in the whole.
 *
 * @param station its index in the whole network
 * @param stops by stop here, which is also the class here, the stop in the whole network
 */
record IsolatedStation(int station, int[] stops, Flows flows) {
  static IsolatedStation of(FlatResult whole, int station) {
    FlatNetwork network = whole.network();
    StopTable all = network.stops();
    int[] stops = all.at(station);
    double[] rate = Columns.select(whole.stopThroughput(), stops);
    List<String> names = new ArrayList<>();
    List<FlatClass> classes = new ArrayList<>();
    List<Chain> chains = new ArrayList<>();
    for (int k = 0; k < stops.length; k++) {
      names.add(network.classNames().get(all.classIndex()[stops[k]]));
      classes.add(visitor(names.get(k), k, rate[k]));
      chains.add(new Chain(false, new int[] {k}, k));
    }
    double[] ones = Columns.filled(stops.length, 1);
    FlatNetwork alone =
        new FlatNetwork(
            network.name(),
            network.timeUnit(),
            network.stations().select(station),
            Names.of(names),
            classes,
            chains,
            rows(all, stops, ones),
            new Transitions(new int[stops.length + 1], new int[0], new double[0], ones),
            Operations.NONE,
            Resources.NONE,
            List.of(),
            List.of());
    return new IsolatedStation(station, stops, new Flows(alone, rate, Map.of()));
  }

  /** Applies a change to the whole network that concerns this station alone. */
  IsolatedStation with(FlatNetwork whole, Change change) {
    int owner = change.parameter().classIndex();
    if (owner != Parameter.NONE) {
      owner = Arrays.binarySearch(stops, whole.stop(owner, station));
    }
    Change local = new Change(Parameter.ofStop(change.attribute(), owner, 0), change.value());
    FlatNetwork edited = Edits.apply(flows.network(), List.of(local));
    return new IsolatedStation(station, stops, Loads.carriedOver(flows, edited));
  }

  private static FlatClass visitor(String name, int k, double rate) {
    return new FlatClass(
            name,
            FlatClass.Workload.OPEN,
            FlatClass.Path.VISITS,
            k,
            k,
            k + 1,
            -1,
            new int[0],
            FlatClass.defaults())
        .with(Attribute.ARRIVAL_RATE, rate);
  }

  private static StopTable rows(StopTable all, int[] stops, double[] ones) {
    int[] ascending = new int[stops.length];
    Arrays.setAll(ascending, k -> k);
    Columns columns =
        Columns.of(
            StopTable.ATTRIBUTES,
            stops.length,
            attribute ->
                attribute.isOfStation() ? Columns.select(all.get(attribute), stops) : null);
    return new StopTable(
        new int[stops.length],
        ascending,
        new int[] {0, stops.length},
        ascending,
        new BitSet(),
        columns.with(Attribute.VISITS, ones));
  }
}
