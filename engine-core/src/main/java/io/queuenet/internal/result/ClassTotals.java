package io.queuenet.internal.result;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.Transitions;
import io.queuenet.result.ClassResult;
import java.util.List;

/** Adds stops up into classes, as {@link ClassResult} defines them. */
final class ClassTotals {
  private final Flows flows;
  private final FlatNetwork network;
  private final double[] throughput;
  private final double[] responseTime;
  private final double[] customers;
  private final double[] switchedIn;

  ClassTotals(Flows flows, double[] throughput, double[] responseTime) {
    this.flows = flows;
    this.network = flows.network();
    this.throughput = throughput;
    this.responseTime = responseTime;
    this.customers = new double[network.classes().size()];
    this.switchedIn = new double[network.classes().size()];
  }

  List<ClassResult> compute(double[] cycleRate) {
    ClassResult[] results = new ClassResult[customers.length];
    for (int index = 0; index < network.chains().size(); index++) {
      Chain chain = network.chains().get(index);
      double inChain = 0;
      for (int member : chain.classes()) {
        FlatClass owner = network.classes().get(member);
        customers[member] = weightedTime(throughput, owner.firstStop(), owner.endStop());
        inChain += customers[member];
        if (chain.classes().length > 1) {
          addSwitches(member);
        }
      }
      for (int member : chain.classes()) {
        results[member] = means(member, inChain, chain.closed() ? cycleRate[index] : 0);
      }
    }
    return List.of(results);
  }

  private ClassMeans means(int index, double inChain, double cycleRate) {
    FlatClass owner = network.classes().get(index);
    double rate =
        switch (owner.workload()) {
          case OPEN -> owner.arrivalRate();
          case CLOSED -> owner.referenceStop() < 0 ? cycleRate : throughput[owner.referenceStop()];
          case SWITCHED -> switchedIn[index];
        };
    double[] journey = flows.journeys().get(index);
    double time;
    if (rate == 0) {
      time = 0;
    } else if (journey != null) {
      time = weightedTime(journey, 0, journey.length);
    } else {
      time = (owner.workload() == FlatClass.Workload.SWITCHED ? customers[index] : inChain) / rate;
    }
    return new ClassMeans(owner.name(), rate, time, customers[index]);
  }

  private double weightedTime(double[] weight, int first, int end) {
    double sum = 0;
    for (int stop = first; stop < end; stop++) {
      sum += weight[stop] * responseTime[stop];
    }
    return sum;
  }

  private void addSwitches(int index) {
    FlatClass owner = network.classes().get(index);
    Transitions routing = network.routing();
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      int station = network.stops().station()[stop];
      double leaving = throughput[stop] * network.stations().flowMultiplier()[station];
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        int newClass = network.stops().classIndex()[routing.target()[move]];
        if (newClass != index) {
          switchedIn[newClass] += leaving * routing.probability()[move];
        }
      }
    }
  }
}
