package io.queuenet.planner.internal.prepared;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.traffic.FlowSolver;
import org.jspecify.annotations.Nullable;

/**
 * Derives an edited network's flows from the original's. They do not depend on how stations serve,
 * nor on populations, and are linear in a chain's arrivals.
 */
public final class FlowReuse {
  private static final double ROUNDING = 8 * Math.ulp(1.0);

  private FlowReuse() {}

  /** Derives the flows if it can, and otherwise solves for them. */
  public static Flows flows(@Nullable Flows known, FlatNetwork edited, Execution execution) {
    Flows derived = known == null ? null : derive(known, edited);
    return derived != null ? derived : FlowSolver.solve(edited, execution);
  }

  /** Edits share the arrays that they leave unchanged, so identity tells what still holds. */
  static boolean sameRouting(FlatNetwork one, FlatNetwork other) {
    return one.routing().target() == other.routing().target()
        && one.stations().flowMultiplier() == other.stations().flowMultiplier();
  }

  static @Nullable Flows derive(Flows known, FlatNetwork edited) {
    FlatNetwork original = known.network();
    if (!sameRouting(original, edited) || original.stops().visits() != edited.stops().visits()) {
      return null;
    }
    double[] rate = known.rate();
    for (Chain chain : edited.chains()) {
      double scale =
          chain.closed() ? closedScale(known, chain) : openScale(original, edited, chain);
      if (scale != 1) {
        rate = rate == known.rate() ? rate.clone() : rate;
        if (!(scale > 0 && rescale(edited, chain, scale, rate))) {
          return null;
        }
      }
    }
    return new Flows(edited, rate, known.journeys());
  }

  /** A class that is never returned to is valid only while it has no population. */
  private static double closedScale(Flows known, Chain chain) {
    for (int member : chain.classes()) {
      int reference = known.network().classes().get(member).referenceStop();
      if (reference >= 0 && known.rate()[reference] == 0) {
        return Double.NaN;
      }
    }
    return 1;
  }

  /** Returns the factor by which all of a chain's arrivals changed, or NaN if there is none. */
  private static double openScale(FlatNetwork original, FlatNetwork edited, Chain chain) {
    double before = 0;
    double after = 0;
    for (int member : chain.classes()) {
      before += original.classes().get(member).arrivalRate();
      after += edited.classes().get(member).arrivalRate();
    }
    double scale = before == after ? 1 : after / before;
    double[] old = original.stops().arrivalRate();
    double[] now = edited.stops().arrivalRate();
    for (int member : chain.classes()) {
      FlatClass owner = edited.classes().get(member);
      for (int stop = owner.firstStop(); stop < owner.endStop() && old != now; stop++) {
        if (!(Math.abs(old[stop] * scale - now[stop]) <= ROUNDING * now[stop])) {
          return Double.NaN;
        }
      }
    }
    return scale;
  }

  /** Tells whether the scaled flows are all finite. */
  private static boolean rescale(FlatNetwork network, Chain chain, double scale, double[] rate) {
    double sum = 0;
    for (int member : chain.classes()) {
      FlatClass owner = network.classes().get(member);
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        rate[stop] *= scale;
        sum += rate[stop];
      }
    }
    return Double.isFinite(sum);
  }
}
