package io.queuenet.planner.internal.headroom;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.Text;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.planner.internal.headroom.Probes.Probe;
import io.queuenet.planner.internal.measure.SearchBudget;
import java.util.Objects;
import java.util.StringJoiner;

/** Searches the whole numbers of the largest growing population, by doubling and bisection. */
final class PopulationSearch {
  /** The most populations that are tried one by one. */
  private static final int LONGEST_SCAN = 5000;

  private static final int LONGEST_NOISY_SCAN = 16;

  private final Probes probes;
  private final Growth growth;
  private final double unit;
  private final SearchBudget budget;
  private boolean gaps;

  PopulationSearch(Probes probes) {
    this.probes = probes;
    this.growth = probes.growth;
    this.unit = growth.largest();
    this.budget = new SearchBudget(probes.cost(1));
  }

  Limit find() {
    Probe today = probes.at(1);
    if (!today.holds()) {
      long low = growth.canEase() ? scan(0, (long) unit - 1) : 0;
      if (low > 0 || !growth.canEase()) {
        bisect(low, (long) Math.rint(Objects.requireNonNull(probes.broken).factor() * unit));
      }
      if (probes.held == null) {
        smallerPopulation(today);
      }
      return limit(Limit.Kind.GOAL);
    }
    long most = (long) (Integer.MAX_VALUE / 2.0 * unit / growth.total(1));
    double crowded = growth.crowded();
    long low = (long) unit;
    if (growth.canEase()) {
      low = scan(low, (long) Math.min((double) most, Math.ceil(crowded * unit)));
    }
    return probes.broken == null ? redouble(low, most, crowded) : limit(Limit.Kind.GOAL);
  }

  /** Tries each population after one, while it can afford to, and returns the last that held. */
  private long scan(long after, long last) {
    double seconds = Budget.WHOLE_SEARCH_SECONDS / 2;
    int longest = probes.noisy ? LONGEST_NOISY_SCAN : LONGEST_SCAN;
    for (long count = after + 1; count <= last; count++) {
      seconds -= probes.cost(count / unit);
      if (count > after + 1 && (seconds < 0 || count > after + longest)) {
        gaps = true;
        return count - 1;
      }
      if (!probe(count).holds()) {
        return count - 1;
      }
    }
    return Math.max(after, last);
  }

  private Limit redouble(long from, long most, double crowded) {
    Levelling levelling = new Levelling(probes.goals.size());
    long low = from;
    for (Probe probe = probes.at(low / unit); ; ) {
      levelling.add(probe.strains());
      boolean pastKnees = probe.factor() > crowded;
      if (pastKnees && levelling.hasSettled()) {
        return limit(Limit.Kind.NONE);
      }
      long high = Math.min(most, 2 * low);
      if (high <= low || !budget.pay(probes.cost(high / unit))) {
        if (pastKnees && levelling.endsShort()) {
          return limit(Limit.Kind.NONE_IN_SIGHT);
        }
        if (high <= low) {
          return limit(Limit.Kind.LARGEST_POPULATION);
        }
        throw tooLong();
      }
      probe = probes.at(high / unit);
      if (!probe.holds()) {
        bisect(low, high);
        return limit(Limit.Kind.GOAL);
      }
      low = high;
    }
  }

  private Limit limit(Limit.Kind ifUnbroken) {
    return probes.limit(ifUnbroken, gaps);
  }

  private void bisect(long holding, long breaking) {
    Bisection.last(holding, breaking, population -> probe(population).holds());
  }

  /** Looks between the smallest population and today's, neither of which met the goals. */
  private void smallerPopulation(Probe today) {
    Probe smallest = probes.at(1 / unit);
    Probe best = today.isEasierThan(smallest) ? today : smallest;
    long present = (long) unit;
    long above = present;
    for (int step = Probes.STEPS_DOWN - 1; step > 0; step--) {
      long count = present * step / Probes.STEPS_DOWN;
      if (count > 1 && count < above) {
        probes.broken = null;
        Probe probe = probe(count);
        if (probe.holds()) {
          probe(above);
          bisect(count, above);
          return;
        }
        best = probe.isEasierThan(best) ? probe : best;
        above = count;
      }
    }
    throw probes.unreachable(best, best.factor() == smallest.factor());
  }

  private Probe probe(long largest) {
    if (!budget.pay(probes.cost(largest / unit))) {
      throw tooLong();
    }
    return probes.at(largest / unit);
  }

  private TooLargeException tooLong() {
    StringJoiner known = new StringJoiner(" and ", "the targets ", "");
    if (probes.held != null) {
      known.add("hold at a population of " + population(probes.held));
    }
    if (probes.broken != null) {
      known.add("break at a population of " + population(probes.broken));
    }
    return SearchBudget.spent(known.toString(), probes.noisy);
  }

  private String population(Probe probe) {
    return Text.number(growth.total(probe.factor()), 10);
  }
}
