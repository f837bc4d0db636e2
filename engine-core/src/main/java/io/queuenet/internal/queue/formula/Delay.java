package io.queuenet.internal.queue.formula;

import io.queuenet.internal.time.Complex;
import io.queuenet.internal.time.LaplaceInversion;
import io.queuenet.internal.time.Service;
import io.queuenet.internal.time.Time;
import io.queuenet.result.TimeDistribution;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A wait at M/G/1, by its first two moments and its Laplace transform.
 *
 * @param chance that it is above 0
 */
record Delay(double chance, double mean, double variance, UnaryOperator<Complex> transform) {
  static final Delay NONE = new Delay(0, 0, 0, s -> Complex.ONE);

  /**
   * Returns the work ahead of an arrival, by the Pollaczek–Khinchine formula.
   *
   * @param ahead the classes that it does not pass
   * @param behind the classes that it passes but cannot interrupt
   * @param slack 1 less the load of those ahead
   */
  static Delay workAhead(Work ahead, Work behind, double slack) {
    double queued = ahead.residual(1) / slack;
    double passed = behind.residual(1) / slack;
    double squares = (ahead.residual(2) + behind.residual(2)) / slack;
    return new Delay(
        ahead.load() + behind.load(),
        queued + passed,
        squares + queued * queued - passed * passed,
        s -> behind.shortfall(s).times(-1).plus(slack).over(ahead.shortfall(s).plus(slack)));
  }

  /** Returns what is left of the service in progress. */
  static Delay residual(Work all) {
    double mean = all.residual(1);
    return new Delay(
        all.load(), mean, all.residual(2) - mean * mean, s -> all.shortfall(s).complement());
  }

  /** Returns the time for which some work, with this slack, interrupts a service. */
  static Delay interruptions(Service service, Work work, double slack) {
    double stretch = work.load() / slack;
    double rate = work.load() / work.service().mean();
    return new Delay(
        1 - service.transform(new Complex(rate, 0)).re(),
        service.mean() * stretch,
        service.variance() * stretch * stretch + service.mean() * spread(work, slack),
        s -> {
          Complex point = work.prolonged(s, slack);
          return service.transform(point.plus(s.times(-1)));
        });
  }

  /** Returns the time from the start of a service to its end, if that work interrupts it. */
  static Delay completion(Service service, Work work, double slack) {
    return new Delay(1, service.mean(), service.variance(), service::transform)
        .prolongedBy(work, slack);
  }

  /** Returns this delay prolonged by work, with this slack, that arrives later but goes first. */
  Delay prolongedBy(Work work, double slack) {
    if (work.load() == 0) {
      return this;
    }
    return new Delay(
        chance,
        mean / slack,
        variance / (slack * slack) + mean * spread(work, slack),
        s -> transform.apply(work.prolonged(s, slack)));
  }

  private static double spread(Work work, double slack) {
    return 2 * work.residual(1) / (slack * slack * slack);
  }

  Delay plus(Delay other) {
    return new Delay(
        chance + other.chance - chance * other.chance,
        mean + other.mean,
        variance + other.variance,
        s -> transform.apply(s).times(other.transform.apply(s)));
  }

  /** Returns the delay that is one of these, with these chances. */
  static Delay mixture(List<Delay> parts, double[] shares) {
    double chance = 0;
    double mean = 0;
    double squares = 0;
    for (int i = 0; i < shares.length; i++) {
      Delay part = parts.get(i);
      chance += shares[i] * part.chance;
      mean += shares[i] * part.mean;
      squares += shares[i] * (part.variance + part.mean * part.mean);
    }
    return new Delay(
        chance,
        mean,
        squares - mean * mean,
        s -> {
          Complex sum = Complex.ZERO;
          for (int i = 0; i < shares.length; i++) {
            sum = sum.plus(parts.get(i).transform.apply(s).times(shares[i]));
          }
          return sum;
        });
  }

  TimeDistribution distribution() {
    return new Time(
        mean,
        variance,
        0,
        time ->
            time == 0 ? chance : Math.min(chance, LaplaceInversion.survival(transform, time, true)),
        true);
  }
}
