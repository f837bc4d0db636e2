package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.time.Complex;
import io.queuenet.internal.time.Gamma;
import io.queuenet.internal.time.LaplaceInversion;
import io.queuenet.internal.time.Time;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The time along one path, from the product of its visits' transforms. Constant services are added
 * afterwards, because inversion blurs a jump. Correlation between visits to one station goes into
 * the variance of each, which is right at both ends: no correlation, and a queue that never
 * changes.
 */
final class PathTime {
  /** A sum that varies less, relative to its mean, needs too many terms and is nearly gamma. */
  private static final double LEAST_INVERTED_SCV = 4e-4;

  private static final int MOST_INVERTED_FACTORS = 5000;

  private final List<Factor> factors = new ArrayList<>();

  private record Factor(List<Visit.Kind> kinds, boolean constantService, int count) {}

  private PathTime(List<Visit> path, PathMoments moments) {
    IdentityHashMap<Visit, Integer> counts = new IdentityHashMap<>();
    for (Visit visit : path) {
      counts.merge(visit, 1, Integer::sum);
    }
    for (Visit visit : path) {
      Integer count = counts.remove(visit);
      if (count != null) {
        List<Visit.Kind> kinds = visit.widened(moments.returnVariance(visit));
        factors.add(new Factor(kinds, visit.service().variance() == 0, count));
      }
    }
  }

  /** Returns a path's time, which is exact if its visits are exact and independent. */
  static Time of(List<Visit> path, boolean independent) {
    PathMoments moments = new PathMoments();
    path.forEach(moments::add);
    double least = moments.constant();
    double mean = moments.mean();
    double variance = moments.variance();
    PathTime sum = new PathTime(path, moments);
    if (variance <= LEAST_INVERTED_SCV * (mean - least) * (mean - least)
        || sum.factors.size() > MOST_INVERTED_FACTORS) {
      Gamma fitted = new Gamma(least, mean, variance);
      return new Time(mean, variance, least, fitted::above, independent && variance == 0);
    }
    double beyondLeast = 1 - sum.chanceOfLeast();
    return new Time(
        mean,
        variance,
        least,
        time ->
            time == least
                ? beyondLeast
                : LaplaceInversion.survival(sum::transform, time - least, independent),
        independent);
  }

  private double chanceOfLeast() {
    double chance = 1;
    for (Factor factor : factors) {
      double once = 0;
      for (Visit.Kind kind : factor.kinds()) {
        double served = factor.constantService() ? 1 : kind.service().chanceOfZero();
        once += kind.share() * served * (1 - kind.added().chance());
      }
      chance *= Math.pow(once, factor.count());
    }
    return chance;
  }

  private Complex transform(Complex s) {
    Complex product = Complex.ONE;
    for (Factor factor : factors) {
      Complex once = Complex.ZERO;
      for (Visit.Kind kind : factor.kinds()) {
        Complex term = kind.added().transform(s).times(kind.share());
        once = once.plus(factor.constantService() ? term : term.times(kind.service().transform(s)));
      }
      product = product.times(factor.count() == 1 ? once : once.power(factor.count()));
    }
    return product;
  }
}
