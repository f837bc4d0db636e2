package io.queuenet.closed.internal.percentile;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.Columns;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.Resources;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.open.Jackson;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Restates a solved closed or mixed network as an open one, so that its percentiles can be taken.
 * Each cycle becomes a customer, and each visit a delay with the same mean and the variance that
 * {@link VisitVariances} estimates.
 */
public final class OpenStandIn {
  private OpenStandIn() {}

  public static FlatResult of(FlatResult result) {
    FlatNetwork network = result.network();

    List<FlatClass> classes = new ArrayList<>();
    for (int index = 0; index < network.classes().size(); index++) {
      classes.add(opened(result, index));
    }
    FlatNetwork open =
        new FlatNetwork(
            network.name(),
            network.timeUnit(),
            delays(network.stations()),
            network.classNames(),
            classes,
            network.chains().stream()
                .map(c -> new Chain(false, c.classes(), c.leadClass()))
                .toList(),
            stops(result, classes),
            cut(network),
            Operations.NONE,
            Resources.NONE,
            List.of(),
            List.of());
    return Jackson.solve(new Flows(open, result.stopThroughput(), Map.of()));
  }

  private static FlatClass opened(FlatResult result, int index) {
    FlatClass old = result.network().classes().get(index);
    if (old.workload() != Workload.CLOSED) {
      return old;
    }
    boolean leads = result.network().chainOf(index).leadClass() == index;
    return new FlatClass(
            old.name(),
            leads ? Workload.OPEN : Workload.SWITCHED,
            old.path(),
            old.chain(),
            old.firstStop(),
            old.endStop(),
            -1,
            old.route(),
            FlatClass.defaults())
        .with(Attribute.ARRIVAL_RATE, leads ? result.classes().get(index).throughput() : 0);
  }

  private static StationTable delays(StationTable old) {
    double[][] speedup = new double[old.count()][];
    Arrays.fill(speedup, StationTable.NO_SPEEDUP);
    return old.with(Attribute.SERVERS, Columns.filled(old.count(), Network.INFINITE_SERVERS))
        .withSpeedup(speedup);
  }

  private static StopTable stops(FlatResult result, List<FlatClass> opened) {
    FlatNetwork network = result.network();
    StopTable old = network.stops();
    double[] arrivals = old.arrivalRate().clone();
    double[] entering = new double[network.chains().size()];
    for (int index = 0; index < opened.size(); index++) {
      entering[opened.get(index).chain()] += opened.get(index).arrivalRate();
      int reference = network.classes().get(index).referenceStop();
      if (reference >= 0) {
        arrivals[reference] = opened.get(index).arrivalRate();
      }
    }
    VisitVariances variances = new VisitVariances(result);
    double[] time = result.stopResponseTime();
    double[] scv = new double[time.length];
    for (int stop = 0; stop < scv.length; stop++) {
      double flow = result.stopThroughput()[stop];
      if (flow > 0 && time[stop] > 0) {
        double visits = flow / entering[opened.get(old.classIndex()[stop]).chain()];
        scv[stop] = variances.at(stop, visits) / time[stop] / time[stop];
      }
    }
    return old.with(Attribute.SERVICE_TIME, time)
        .with(Attribute.SERVICE_SCV, scv)
        .with(Attribute.ARRIVALS, arrivals);
  }

  /** Makes every move to the start of a cycle an exit. */
  private static Transitions cut(FlatNetwork network) {
    Transitions routing = network.routing();
    int[] start = new int[routing.start().length];
    int[] target = new int[routing.target().length];
    double[] probability = new double[target.length];
    double[] exit = routing.exit().clone();
    int kept = 0;
    for (int stop = 0; stop < exit.length; stop++) {
      Chain chain = network.chainOf(network.stops().classIndex()[stop]);
      int reference = network.classes().get(chain.leadClass()).referenceStop();
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        if (routing.target()[move] == reference) {
          exit[stop] += routing.probability()[move];
        } else {
          target[kept] = routing.target()[move];
          probability[kept++] = routing.probability()[move];
        }
      }
      start[stop + 1] = kept;
    }
    return new Transitions(
        start, Arrays.copyOf(target, kept), Arrays.copyOf(probability, kept), exit);
  }
}
