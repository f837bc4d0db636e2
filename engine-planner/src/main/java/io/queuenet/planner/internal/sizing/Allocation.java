package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.Execution;
import io.queuenet.planner.internal.measure.Goal;

/**
 * Chooses counts on a {@link Forecast} by marginal analysis: it buys whatever does most for its
 * price until the goals are met, gives back what is not needed, and spends the rest of a budget.
 */
final class Allocation {
  /** A smaller gain, as a share of a limit, is not worth a purchase. */
  private static final double WORTHWHILE = 1e-6;

  /** Stands for the price of a place, so that places come before anything that costs. */
  private static final double NEXT_TO_NOTHING = 1e-30;

  /** A count moves by this share of its distance from its floor, and at least by one. */
  private static final int STRIDE = 16;

  private final Choices choices;
  private final Brief brief;
  private final Forecast forecast;
  private final int[] slots;
  private final int[] counts;
  private final int[] floor;
  private final double[] price;
  private final int goals;
  private double[] strains;
  private double cost;

  /** Rates a change to one slot by the strains that it leads to. Only a positive rating counts. */
  private interface Merit {
    double of(int slot, int change, double[] after);
  }

  /** Starts from some counts, of which only these slots may change. */
  Allocation(Choices choices, Brief brief, Forecast forecast, int[] start, int[] slots) {
    this.choices = choices;
    this.brief = brief;
    this.forecast = forecast;
    this.slots = slots;
    counts = start.clone();
    floor = start.clone();
    price = new double[start.length];
    goals = brief.goals().size();
    for (int slot : slots) {

      floor[slot] = Choices.isSize(slot) ? forecast.fewest(slot) : 0;
      price[slot] = Math.max(NEXT_TO_NOTHING, choices.price(slot));
    }
    strains = forecast.strains(counts);
    cost = choices.cost(counts);
  }

  /** Returns counts that are built up from the least that carry the load. */
  int[] afresh() {
    System.arraycopy(floor, 0, counts, 0, counts.length);
    strains = forecast.strains(counts);
    cost = choices.cost(counts);
    return mended();
  }

  /** Returns counts that are reached from those at the start. */
  int[] mended() {
    repeat(this::relief);
    repeat(this::saving);
    if (brief.hasBudget()) {
      repeat(this::quickening);
    }
    return counts.clone();
  }

  /** Returns by how much the goals are expected to be missed, summed. */
  double violation() {
    return violation(strains);
  }

  private double violation(double[] values) {
    double sum = 0;
    for (int goal = 0; goal < goals; goal++) {
      sum += Math.max(0, values[goal] - 1 - Goal.TOLERANCE);
    }
    return sum;
  }

  /** Fewer places can help too, by shortening the wait. */
  private double relief(int slot, int change, double[] after) {
    double gain = violation() - violation(after);
    boolean worthwhile = gain > WORTHWHILE || (gain > 0 && gain == violation());
    return worthwhile && (change > 0 || !Choices.isSize(slot))
        ? gain / (price[slot] * Math.abs(change))
        : 0;
  }

  private double saving(int slot, int change, double[] after) {
    if (change > 0
        || violation(after) > violation() + (violation() > 0 ? WORTHWHILE : 0)
        || (brief.hasBudget() && Choices.isSize(slot))) {
      return 0;
    }
    double harm = WORTHWHILE;
    for (int goal = 0; goal < goals; goal++) {
      harm += Math.max(0, after[goal] - strains[goal]);
    }
    return price[slot] * -change / harm;
  }

  private double quickening(int slot, int change, double[] after) {
    double gain = strains[goals] - after[goals];
    return change > 0
            && Choices.isSize(slot)
            && gain > WORTHWHILE
            && violation(after) <= violation()
        ? gain / (price[slot] * change)
        : 0;
  }

  /** Makes the change of most merit, while any has some. */
  private void repeat(Merit merit) {
    double[] after = new double[strains.length];
    while (true) {
      Execution.checkInterrupt();
      double most = 0;
      int chosen = -1;
      int by = 0;
      for (int slot : slots) {
        int stride = Math.max(1, (counts[slot] - floor[slot]) / STRIDE);
        for (int change : stride > 1 ? new int[] {stride, -stride, -1} : new int[] {1, -1}) {
          double rating =
              isAllowed(slot, change) ? merit.of(slot, change, foresee(slot, change, after)) : 0;
          if (rating > most) {
            most = rating;
            chosen = slot;
            by = change;
          }
        }
      }
      if (chosen < 0) {
        return;
      }
      counts[chosen] += by;
      cost += by * price[chosen];
      strains = forecast.strains(counts);
    }
  }

  private boolean isAllowed(int slot, int change) {
    return change < 0
        ? counts[slot] + change >= floor[slot]
        : counts[slot] + change <= choices.most(slot) && brief.affords(cost + change * price[slot]);
  }

  private double[] foresee(int slot, int change, double[] after) {
    double[] present = forecast.terms(Choices.siteOf(slot), counts);
    counts[slot] += change;
    double[] changed = forecast.terms(Choices.siteOf(slot), counts);
    counts[slot] -= change;
    for (int line = 0; line < after.length; line++) {
      after[line] = strains[line] + (changed[line] - present[line]);
    }
    return after;
  }
}
