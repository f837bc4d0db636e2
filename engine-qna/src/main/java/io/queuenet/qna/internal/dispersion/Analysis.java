package io.queuenet.qna.internal.dispersion;

import io.queuenet.internal.Execution;
import io.queuenet.qna.internal.StationNetwork;
import io.queuenet.qna.internal.dispersion.fitted.Evidence;
import io.queuenet.qna.internal.dispersion.fitted.Tuning;
import java.util.Optional;

/** The dispersion method short of its correction, under any constants, so they can be fitted. */
public final class Analysis {
  private final Tuning tuning;
  private final Queues queues;
  private final Inflow inflow;
  private final Optional<ClassEffects> classes;
  private final Curves curves;

  public Analysis(StationNetwork merged, Tuning tuning, Execution execution) {
    this.tuning = tuning;
    queues = Queues.of(merged);
    inflow = Inflow.of(queues);
    Propagation propagation = new Propagation(queues, new QueueFilter(queues, tuning));
    Curves.LongRun longRun = propagation.longRun();
    classes = ClassEffects.of(merged, longRun);
    double longest = 0;
    for (int station = 0; station < merged.count(); station++) {
      if (merged.queues(station)) {
        longest = Math.max(longest, WaitFormula.horizon(queues, longRun, tuning, station));
      }
    }
    curves = propagation.curves(longRun, queues.grid(0.5, longest), classes.isPresent(), execution);
  }

  /** Returns the findings on a station that queues. */
  public Evidence evidence(int station) {
    Arrivals arrivals = Arrivals.at(station, queues, curves, inflow, classes);
    return new WaitFormula(queues, arrivals, tuning).evidence(inflow);
  }

  Queues queues() {
    return queues;
  }

  Curves curves() {
    return curves;
  }
}
