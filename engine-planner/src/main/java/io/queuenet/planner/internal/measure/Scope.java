package io.queuenet.planner.internal.measure;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.result.ClassResult;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Whose response time and throughput are meant: one class's, or everyone's. Everyone's throughput
 * counts each open customer and each closed cycle once, and weights the response times.
 */
public record Scope(int classIndex) {
  public static final Scope ALL = new Scope(-1);

  public static Scope of(FlatNetwork network, Optional<String> className) {
    return className.map(name -> new Scope(network.classIndex(name))).orElse(ALL);
  }

  public boolean isAll() {
    return classIndex < 0;
  }

  /** Tells whether a class's end-to-end figures count. */
  public boolean counts(FlatNetwork network, int index) {
    if (!isAll()) {
      return index == classIndex;
    }
    Chain chain = network.chainOf(index);
    return chain.closed()
        ? index == chain.leadClass()
        : network.classes().get(index).workload() == FlatClass.Workload.OPEN;
  }

  public boolean includesClosed(FlatNetwork network) {
    return isAll() ? network.hasClosedChain() : network.chainOf(classIndex).closed();
  }

  /** Tells whether the throughput is the arrival rate, however the stations serve. */
  public boolean isSetByArrivals(FlatNetwork network) {
    return !includesClosed(network) && !Loads.canBeShed(network);
  }

  public double throughput(FlatResult result) {
    double sum = 0;
    for (int index = 0; index < result.classes().size(); index++) {
      sum += counts(result.network(), index) ? result.classes().get(index).throughput() : 0;
    }
    return sum;
  }

  public double responseTime(FlatResult result) {
    return mean(result, index -> result.classes().get(index).responseTime());
  }

  /** Returns the share of requests that do not finish. */
  public double loss(FlatResult result) {
    return meanByRequests(result, index -> result.classes().get(index).lossProbability());
  }

  /** Returns a figure of the classes that count, weighted by their requests, lost or not. */
  double meanByRequests(FlatResult result, IntToDoubleFunction byClass) {
    double all = 0;
    double sum = 0;
    for (int index = 0; index < result.classes().size(); index++) {
      double requests = counts(result.network(), index) ? requests(result, index) : 0;
      all += requests;
      sum += requests * byClass.applyAsDouble(index);
    }
    return all > 0 ? sum / all : 0;
  }

  /** Returns the requests or cycles that a class starts per unit time. */
  public static double requests(FlatResult result, int index) {
    FlatClass owner = result.network().classes().get(index);
    ClassResult means = result.classes().get(index);
    if (owner.workload() == FlatClass.Workload.OPEN) {
      return owner.arrivalRate();
    }
    if (means.lossProbability() < 1) {
      return means.throughput() / (1 - means.lossProbability());
    }
    return owner.thinkTime() > 0 ? owner.population() / owner.thinkTime() : 1;
  }

  /** Returns a figure of the classes that count, weighted by their throughputs. */
  double mean(FlatResult result, IntToDoubleFunction byClass) {
    double throughput = throughput(result);
    double mean = 0;
    for (int index = 0; index < result.classes().size() && throughput > 0; index++) {
      if (counts(result.network(), index)) {
        mean +=
            result.classes().get(index).throughput() / throughput * byClass.applyAsDouble(index);
      }
    }
    return mean;
  }

  /** Returns the weights by stop whose product with the stops' times is the response time. */
  public double[] visits(Flows flows, FlatResult result) {
    FlatNetwork network = flows.network();
    double[] visits = new double[network.stops().count()];
    double throughput = throughput(result);
    for (int index = 0; index < network.classes().size(); index++) {
      double own = result.classes().get(index).throughput();
      if (!counts(network, index) || own == 0) {
        continue;
      }
      double[] journey = flows.journeys().get(index);
      boolean oneStay = network.classes().get(index).workload() == FlatClass.Workload.SWITCHED;
      for (int member : oneStay ? new int[] {index} : network.chainOf(index).classes()) {
        FlatClass owner = network.classes().get(member);
        for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
          double flow = journey == null ? result.stopThroughput()[stop] : own * journey[stop];
          visits[stop] += flow / throughput;
        }
      }
    }
    return visits;
  }
}
