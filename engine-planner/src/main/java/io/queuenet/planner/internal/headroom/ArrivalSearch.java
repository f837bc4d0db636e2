package io.queuenet.planner.internal.headroom;

import io.queuenet.internal.Budget;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.planner.internal.headroom.Probes.Probe;
import io.queuenet.planner.internal.measure.Goal;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Finds the factor on arrival rates at which a goal first breaks. */
final class ArrivalSearch {
  private static final double ACCURACY = 1e-10;

  /** The share of saturation that stands for no load, and its distance from full load. */
  private static final double EDGE = 1e-9;

  /** Arrivals that fill no station are tried up to this multiple. */
  private static final double FARTHEST = 1e12;

  /** Stands for the accuracy and the edge if figures are noisy; its inverse for the farthest. */
  private static final double NOISY_ACCURACY = 0.005;

  /** The ratio of neighbouring loads in a scan that can be afforded in full. */
  private static final double FINE_RATIO = 1.02;

  /** A scan of the loads below today's starts at this share of it. */
  private static final double LIGHT = 0.01;

  /** A noisy figure must fall by this share to show a hump. */
  private static final double NOISY_FALL = 0.1;

  private static final int FEWEST_STEPS = 8;

  private final Probes probes;
  private boolean gaps;

  ArrivalSearch(Probes probes) {
    this.probes = probes;
  }

  /**
   * Searches up to saturation or, if that is infinite, as far as is worth trying.
   *
   * @param farthest infinite unless the caller knows how far that is
   */
  Limit find(double saturation, double farthest) {
    // The end draws in once a load is simulated.
    DoubleSupplier end =
        () ->
            Double.isFinite(saturation)
                ? saturation * (1 - edge())
                : Double.isFinite(farthest)
                    ? farthest
                    : probes.noisy ? 1 / NOISY_ACCURACY : FARTHEST;
    double full = end.getAsDouble();
    // A swamped buffer turns so many away that the share who give up is small again.
    boolean swamps =
        probes.growth.network().uses(Feature.CAPACITY)
            && probes.goals.stream().anyMatch(goal -> goal.kind() == Goal.Kind.ABANDONMENT);
    boolean humps = !probes.goals.isEmpty() && (swamps || probes.growth.canEase());
    Probe today = full <= 1 ? null : probes.at(1);
    if (today == null || !today.holds()) {
      double above = Math.min(1, full);
      if (humps && probes.at(above * LIGHT).holds()) {
        scan(above * LIGHT, () -> above);
      } else {
        probes.broken = today;
        lighterLoad(above);
      }
    } else if (humps) {
      scan(1, end);
    } else if (Double.isInfinite(saturation)) {
      climb(full);
    }
    full = Math.max(end.getAsDouble(), Objects.requireNonNull(probes.held).factor());
    if (probes.broken != null || Double.isFinite(saturation) || !probes.at(full).holds()) {
      narrow(full);
    }
    return probes.limit(Limit.Kind.SATURATION, gaps);
  }

  private double edge() {
    return probes.noisy ? NOISY_ACCURACY : EDGE;
  }

  /** Doubles the load while formulas answer, since a far higher one may have to be simulated. */
  private void climb(double full) {
    for (double factor = 2; factor < full && probes.broken == null && !probes.noisy; factor *= 2) {
      probes.at(factor);
    }
  }

  /** Climbs a geometric grid until a goal breaks. Its top is not tried. */
  private void scan(double from, DoubleSupplier end) {
    double to = end.getAsDouble();
    boolean plannedNoisy = probes.noisy;
    double fine = Math.ceil(Math.log(to / from) / Math.log(FINE_RATIO));
    double affordable = Budget.WHOLE_SEARCH_SECONDS / 2 / probes.cost(from);
    int steps = (int) Math.min(fine, Math.max(FEWEST_STEPS, probes.noisy ? 0 : affordable));

    Probe last = probes.at(from);
    for (int step = 1; step < steps && last.holds(); step++) {
      if (probes.noisy != plannedNoisy) {
        scan(last.factor(), end);
        return;
      }
      Probe next = probes.at(from * Math.pow(to / from, (double) step / steps));
      // The top of a hump lies between two of the loads.
      for (int goal = 0; goal < next.strains().length; goal++) {
        gaps |=
            next.strains()[goal]
                < last.strains()[goal] * (1 - (probes.noisy ? NOISY_FALL : Levelling.SETTLED));
      }
      last = next;
    }
    gaps |= steps < fine && (probes.broken == null || probes.growth.canEase());
  }

  private void narrow(double full) {
    double low = Objects.requireNonNull(probes.held).factor();
    double high = probes.broken == null ? full : probes.broken.factor();
    if (!probes.noisy) {
      // A value of 0 ends the search, at the first load that is simulated.
      new BrentSolver(ACCURACY, 0, 0)
          .findRoot(
              factor -> probes.noisy ? 0 : factor >= full ? -1 : probes.at(factor).margin(),
              low,
              high);
      if (probes.noisy) {
        narrow(full);
      }
    } else {
      // Noise misleads interpolation, but a bisection only needs to know which side it is on.
      int halvings = (int) Math.ceil(Math.log(Math.log(high / low) / NOISY_ACCURACY) / Math.log(2));
      Bisection.last(
          Math.log(low), Math.log(high), halvings, log -> probes.at(Math.exp(log)).holds());
    }
  }

  /** Finds a load below some growth at which the goals hold, and one above it that breaks them. */
  private void lighterLoad(double above) {
    Probe half = probes.at(above / 2);
    Probe lightest = half.holds() ? half : probes.at(above / 2 * edge());
    if (lightest.holds()) {
      return;
    }
    Probe best = lightest;
    probes.broken = null;
    for (int step = Probes.STEPS_DOWN - (above < 1 ? 1 : 0); step > 0; step--) {
      Probe probe = probes.at(above * step / Probes.STEPS_DOWN);
      if (probe.holds()) {
        return;
      }
      best = probe.isEasierThan(best) ? probe : best;
    }
    throw probes.unreachable(best, best.factor() == lightest.factor());
  }
}
