package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.result.ResultBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.qna.internal.Exactness;
import io.queuenet.qna.internal.StationNetwork;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Warns of the stations where the dispersion-based methods are less accurate than usual. */
final class Weaknesses {
  private static final double LARGEST_SCV = 20;
  private static final double HEAVY_LOAD = 0.95;
  private static final double NOTICEABLE_WAITING = 0.05;
  private static final double NOTICEABLE_DISPERSION = 0.1;
  private static final double SETTLED = 1e-4;

  private enum Cause {
    EXTREME_SCV("an SCV above 20 is beyond the range that the method was tested on"),
    SLOW_BURSTS("arrivals come in long bursts that other queues have smoothed"),
    HEAVY_CHAIN("the load is above 0.95 and other queues shape the arrivals"),
    DENSE_LOOPS("customers often return by more paths than the method follows"),
    CLASSES("its arrivals depend on routes or classes that the method partly merges"),
    MULTIPLIED("a flowMultiplier shapes the arrivals"),
    SERVICE_RULE("preemption and speedups are only roughly modelled with these SCVs");

    private final String text;

    Cause(String text) {
      this.text = text;
    }
  }

  private final Queues queues;
  private final Curves curves;
  private final StationNetwork merged;
  private final StationTable stations;
  private final Exactness exactness;
  private final boolean mergesPaths;
  private final boolean[] multiplied;
  private final Map<Cause, List<String>> found = new EnumMap<>(Cause.class);

  Weaknesses(Queues queues, Curves curves) {
    this.queues = queues;
    this.curves = curves;
    this.merged = queues.merged();
    this.stations = merged.stations();
    this.exactness = new Exactness(merged);
    this.mergesPaths = mergesPaths(merged.flows().network());
    this.multiplied = new boolean[merged.count()];
    for (int from = 0; from < multiplied.length; from++) {
      if (stations.flowMultiplier()[from] != 1 && merged.rate()[from] > 0) {
        for (int k = merged.routing().start()[from]; k < merged.routing().start()[from + 1]; k++) {
          multiplied[merged.routing().target()[k]] = true;
        }
      }
    }
  }

  /**
   * Notes the first cause for doubt, if any, at a station that queues.
   *
   * @param arrivalScv the variability of its arrivals on the scales that its wait feels
   * @param slowScv the same on a much longer scale
   * @param returns the chance of being back within the former by way of other stations
   */
  void examine(int station, double arrivalScv, double slowScv, double returns) {
    boolean exact = !queues.disturbed()[station] && exactness.hasExactMeans(station);
    double load = queues.load(station);
    double variability = arrivalScv + queues.serviceScv(station);
    double waiting = queues.crowding()[station] * load / (1 - load) * (1 + variability + slowScv);
    if (exact
        || waiting < NOTICEABLE_WAITING
        || !Double.isNaN(stations.variabilityFactor()[station])) {
      return;
    }
    if (Math.max(slowScv, queues.serviceScv(station)) > LARGEST_SCV) {
      note(Cause.EXTREME_SCV, station);
    } else if (multiplied[station]) {
      note(Cause.MULTIPLIED, station);
    } else if (hasRoughRule(station, arrivalScv)) {
      note(Cause.SERVICE_RULE, station);
    } else if (dependsOnClasses(station, arrivalScv, slowScv)) {
      note(Cause.CLASSES, station);
    } else if (curves.ending().sweeps() > 0 && load > 0.9 && returns > 0.1) {
      note(Cause.DENSE_LOOPS, station);
    } else if (load > HEAVY_LOAD && Math.abs(slowScv - arrivalScv) > 0.25 * variability) {
      note(Cause.HEAVY_CHAIN, station);
    } else if (load > 0.4 && slowScv - arrivalScv > variability && slowScv > 2) {
      note(Cause.SLOW_BURSTS, station);
    }
  }

  private boolean hasRoughRule(int station, double arrivalScv) {
    Discipline discipline = stations.discipline()[station];
    boolean special = discipline == Discipline.LCFS_PR || stations.speedup()[station].length > 1;
    boolean sensitive =
        !ProductForm.isInsensitive(stations, station) && !exactness.isExponential(station);
    return special && (sensitive || Math.abs(arrivalScv - 1) > NOTICEABLE_DISPERSION);
  }

  private boolean dependsOnClasses(int station, double arrivalScv, double slowScv) {
    boolean uneven = Math.max(Math.abs(arrivalScv - 1), Math.abs(slowScv - 1)) > 0.3;
    boolean returning = curves.longRun().returns()[station] > 0.1 && hasUnequalClasses(station);
    return mergesPaths && queues.load(station) > 0.3 && (uneven || returning);
  }

  /** Tells whether the merged routing is other than the true one. */
  private static boolean mergesPaths(FlatNetwork network) {
    return network.stops().count() > network.stations().count()
        || network.classes().stream().anyMatch(c -> c.route().length > c.endStop() - c.firstStop());
  }

  private boolean hasUnequalClasses(int station) {
    StopTable stops = merged.flows().network().stops();
    double spread = 0;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      double gap = stops.serviceTime()[stop] / merged.serviceTime()[station] - 1;
      spread += merged.flows().rate()[stop] / merged.rate()[station] * gap * gap;
    }
    return spread > 0.05;
  }

  private void note(Cause cause, int station) {
    found.computeIfAbsent(cause, unused -> new ArrayList<>()).add(stations.names().get(station));
  }

  void report(ResultBuilder result) {
    for (Map.Entry<Cause, List<String>> entry : found.entrySet()) {
      result.warn(
          WarningCode.LOW_ACCURACY.at(
              entry.getValue(),
              "the wait at "
                  + Text.names(entry.getValue())
                  + " is less certain than usual: "
                  + entry.getKey().text
                  + "; check it by simulation"));
    }
    if (curves.ending().residual() > SETTLED) {
      result.warn(
          WarningCode.LOW_ACCURACY.of(
              "the variability of the flows was still changing by "
                  + Text.number(curves.ending().residual(), 2)
                  + " after "
                  + curves.ending().sweeps()
                  + " sweeps; check the waits by simulation"));
    }
  }
}
