package io.queuenet.internal.queue.chain;

import io.queuenet.internal.time.Service;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * A time made of exponential phases, entered at the first or the second.
 *
 * @param firstChance of entering at the first
 * @param serial whether a phase leads to the next, as in Erlang's, or ends the time
 */
public record Phases(double[] rates, double firstChance, boolean serial) {
  /** Stands for a time that is kept by a clock: its one move has chance 1. */
  static final Phases CLOCK = new Phases(new double[] {1}, 1, true);

  /** Tells whether the time with this SCV is made of phases: Erlang or hyperexponential. */
  static boolean fitExactly(double scv) {
    return scv >= 1 || (scv > 0 && Math.abs(Math.rint(1 / scv) * scv - 1) < 1e-12);
  }

  /** Returns the phases that match this SCV, which are infinitely many at 0. */
  static double needed(double scv) {
    return scv > 1 ? 2 : Math.ceil((1 - 1e-12) / scv);
  }

  /** Between two Erlang times, returns their mixture with this mean and SCV (Tijms 1994). */
  public static Phases of(double mean, double scv) {
    if (scv > 1) {
      Service parts = Service.of(mean, scv);
      double[] rates = {1 / parts.part(0).mean(), 1 / parts.part(1).mean()};
      return new Phases(rates, parts.share(0), false);
    }
    int count = (int) needed(scv);
    double skip =
        fitExactly(scv)
            ? 0
            : (count * scv - Math.sqrt(count * (1 + scv - count * scv))) / (1 + scv);
    double[] rates = new double[count];
    Arrays.fill(rates, (count - skip) / mean);
    return new Phases(rates, 1 - skip, true);
  }

  public int count() {
    return rates.length;
  }

  public boolean ends(int phase) {
    return !serial || phase == rates.length - 1;
  }

  /** Returns the chance that, of so many times that begin, so many enter at the first phase. */
  double entering(int count, int atFirst) {
    if (firstChance == 1) {
      return atFirst == count ? 1 : 0;
    }
    int others = count - atFirst;
    double log = atFirst * Math.log(firstChance) + others * Math.log1p(-firstChance);
    if (atFirst > 0 && others > 0) {
      log -= Math.log(others) + LogBeta.value(atFirst + 1, others);
    }
    return Math.exp(log);
  }
}
