package io.queuenet.sim.internal;

import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.paths.Step;

/**
 * Which stations and classes a run must see, and how variable their times are.
 *
 * @param stationScv by station, the highest SCV met there but at least 1; 0 if nobody comes
 * @param classScv the same by class
 */
record Expectations(double[] stationScv, double[] classScv) {

  static Expectations of(Blueprint blueprint) {
    FlatNetwork network = blueprint.network();
    double[] stationScv = new double[network.stations().count()];
    double[] classScv = new double[network.classes().size()];
    for (Step step : blueprint.steps()) {
      Chain chain = network.chainOf(step.classIndex());
      if (step.rate() == 0 || (chain.closed() && network.population(chain) == 0)) {
        continue;
      }
      double scv = step.mean() > 0 ? Math.max(1, step.scv()) : 1;
      if (step.kind() == Step.Kind.VISIT) {
        int station = network.stops().station()[step.stop()];
        stationScv[station] = Math.max(stationScv[station], scv);
      }
      FlatClass owner = network.classes().get(step.classIndex());
      // An open class without arrivals completes nothing, even if others switch into it.
      if (owner.workload() != FlatClass.Workload.OPEN || owner.arrivalRate() > 0) {
        classScv[step.classIndex()] = Math.max(classScv[step.classIndex()], scv);
      }
    }
    return new Expectations(stationScv, classScv);
  }
}
