package io.queuenet.sim.internal;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.traffic.OfferedWork;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.paths.Step;

/**
 * Which stations and classes a run must see, and how variable their times are.
 *
 * @param stationScv by station, the highest SCV met there, or the visits to a rare repair or setup,
 *     but at least 1; 0 if nobody comes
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
        int station = step.subject();
        scv = Math.max(scv, rarity(network.stations(), step));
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

  /**
   * Returns the SCV of the time for which a visit keeps its server, repairs and setups included.
   */
  static double occupationScv(StationTable stations, Step visit) {
    double mean = OfferedWork.occupation(stations, visit.subject(), visit.mean());
    if (mean == visit.mean()) {
      return visit.scv();
    }
    Extra repairs = Extra.repairs(stations, visit);
    Extra setups = Extra.setups(stations, visit);
    double working = (visit.mean() + repairs.perVisit() * repairs.time()) / mean;
    double setting = setups.perVisit() * setups.time() / mean;
    return visit.scv() * working * working
        + repairs.square(mean)
        + Math.max(0, setups.square(mean) - setting * setting);
  }

  /** Returns the visits for each repair or setup, times its SCV, if it is long enough to matter. */
  private static double rarity(StationTable stations, Step visit) {
    double mean = OfferedWork.occupation(stations, visit.subject(), visit.mean());
    return mean == visit.mean()
        ? 1
        : Math.max(
            Extra.repairs(stations, visit).rarity(mean),
            Extra.setups(stations, visit).rarity(mean));
  }

  /** Repairs or setups: how many a visit has, and the mean and SCV of each. */
  private record Extra(double perVisit, double time, double scv) {
    private static final double NEGLIGIBLE = 0.01;

    static Extra repairs(StationTable stations, Step visit) {
      double perVisit = visit.mean() / stations.get(Attribute.TIME_TO_FAILURE)[visit.subject()];
      return of(stations, visit, perVisit, Attribute.REPAIR_TIME, Attribute.REPAIR_SCV);
    }

    static Extra setups(StationTable stations, Step visit) {
      double perVisit = 1 / stations.get(Attribute.SETUP_EVERY)[visit.subject()];
      return of(stations, visit, perVisit, Attribute.SETUP_TIME, Attribute.SETUP_SCV);
    }

    private static Extra of(
        StationTable stations, Step visit, double perVisit, Attribute time, Attribute scv) {
      double each = stations.get(time)[visit.subject()];
      return each > 0
          ? new Extra(perVisit, each, stations.get(scv)[visit.subject()])
          : new Extra(0, 0, 0);
    }

    /** Returns the mean sum of their squares in one visit, in units of a given time. */
    double square(double unit) {
      return perVisit * (time / unit) * (time / unit) * (1 + scv);
    }

    double rarity(double unit) {
      return square(unit) > NEGLIGIBLE ? Math.max(1, scv) / perVisit : 1;
    }
  }
}
