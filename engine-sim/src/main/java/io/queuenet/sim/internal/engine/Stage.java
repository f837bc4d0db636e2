package io.queuenet.sim.internal.engine;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.traffic.OfferedWork;
import io.queuenet.model.WhenFull;
import io.queuenet.sim.internal.paths.Step;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.Total;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A place in a system, where customers may also be turned away, give up, or start operations. */
final class Stage extends Place {
  /** The next step or the exit, if there is but one; otherwise {@link Calls#OPEN_CHOICE}. */
  final int soleNext;

  final Step.Kind kind;
  final int subject;
  final int classIndex;

  /** Whether a task that comes here gives up the regions that are not among {@link #regions}. */
  final boolean located;

  final int[] regions;
  final boolean inRegion;

  /** The resource that a start holds, or none. */
  final int hold;

  final WhenFull whenFull;
  final double patience;

  /** The position of a visit's class among those of its station. */
  final int visitor;

  /** How the next step is picked, unless by chance. */
  @Nullable Row row;

  /** The level of priority of a visit's class at its station. */
  int rank;

  long admitted;
  long dropped;
  long abandoned;

  Stage(Blueprint blueprint, Step step, Variate variate) {
    super(blueprint.network(), step, variate);
    soleNext = next.size() == 1 ? next.candidate(0) : Calls.OPEN_CHOICE;
    kind = step.kind();
    subject = step.subject();
    classIndex = step.classIndex();
    located = blueprint.nesting().isLocated(step);
    regions = blueprint.nesting().regions(step);
    inRegion = regions.length > 0;
    hold = blueprint.nesting().hold(step);
    StopTable stops = blueprint.network().stops();
    boolean visit = kind == Step.Kind.VISIT;
    whenFull = visit ? stops.whenFull(step.stop()) : WhenFull.DROP;
    patience = visit ? stops.get(Attribute.PATIENCE)[step.stop()] : Double.POSITIVE_INFINITY;
    visitor = visit ? position(stops, step) : -1;
  }

  private static int position(StopTable stops, Step visit) {
    int first = stops.stationStart()[visit.subject()];
    int end = stops.stationStart()[visit.subject() + 1];
    return Arrays.binarySearch(stops.byStation(), first, end, visit.stop()) - first;
  }

  @Override
  void drain(Blueprint blueprint, double[] totals) {
    Columns columns = blueprint.columns();
    if (kind == Step.Kind.VISIT) {
      FlatNetwork network = blueprint.network();
      double departures = (double) (passes + abandoned);
      totals[columns.of(Total.STOP_DEPARTURES, step.stop())] += departures;
      totals[columns.of(Total.STOP_ARRIVALS, step.stop())] += departures + (double) dropped;
      totals[columns.of(Total.STOP_LOST, step.stop())] += (double) (dropped + abandoned);
      totals[columns.of(Total.DEPARTURES, slot)] += departures;
      totals[columns.of(Total.ARRIVALS, slot)] += departures + (double) dropped;
      totals[columns.of(Total.DROPPED, slot)] += (double) dropped;
      totals[columns.of(Total.ABANDONED, slot)] += (double) abandoned;
      totals[columns.of(Total.WORK, slot)] +=
          (double) (admitted - abandoned) * OfferedWork.occupation(network.stations(), slot, mean);
    }
    admitted = 0;
    dropped = 0;
    abandoned = 0;
    super.drain(blueprint, totals);
  }
}
