package io.queuenet.planner.internal.headroom;

import java.util.stream.IntStream;

/** Follows each goal's strain as a population doubles, to tell whether it could ever break. */
final class Levelling {
  /** A strain that rises by less, and ever less, has settled. */
  static final double SETTLED = 1e-7;

  /** Rises that shrink by this ratio sum to three times the last; 1/N gives 0.5, 1/√N 0.71. */
  private static final double SHRINKING = 0.75;

  /** The rises like the last that must still fit below the limit. */
  private static final double SPARE_RISES = 10;

  /** A rise below this share of the strain is rounding. */
  private static final double ROUNDING = 1e-11;

  private final double[] strain;
  private final double[] rise;
  private final int[] shrinkingRises;
  private final boolean[] settled;
  private int seen;

  Levelling(int goals) {
    strain = new double[goals];
    rise = new double[goals];
    shrinkingRises = new int[goals];
    settled = new boolean[goals];
  }

  /** Takes the strains at twice the population of the last. */
  void add(double[] strains) {
    for (int goal = 0; goal < strains.length; goal++) {
      double step = seen == 0 ? 0 : strains[goal] - strain[goal];
      double noise = ROUNDING * strains[goal];
      boolean shrinks = seen > 1 && step <= SHRINKING * Math.max(0, rise[goal]) + noise;
      shrinkingRises[goal] = shrinks ? shrinkingRises[goal] + 1 : 0;
      settled[goal] = shrinks && Math.abs(step) <= SETTLED * strains[goal];
      rise[goal] = step;
      strain[goal] = strains[goal];
    }
    seen++;
  }

  boolean hasSettled() {
    return IntStream.range(0, strain.length).allMatch(goal -> settled[goal]);
  }

  /** Tells whether every strain, if it goes on as it has, ends short of its limit. */
  boolean endsShort() {
    return IntStream.range(0, strain.length)
        .allMatch(
            goal ->
                settled[goal]
                    || (shrinkingRises[goal] > 1 && strain[goal] + SPARE_RISES * rise[goal] < 1));
  }
}
