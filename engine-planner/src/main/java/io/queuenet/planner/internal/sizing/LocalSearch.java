package io.queuenet.planner.internal.sizing;

/** Improves the best trial by moving servers among one, two or three pools, and solving again. */
final class LocalSearch {
  private final Pools pools;
  private final Trials trials;
  private final int[] floor;
  private final int[] ceiling;

  LocalSearch(Pools pools, Trials trials, int[] floor, int[] ceiling) {
    this.pools = pools;
    this.trials = trials;
    this.floor = floor;
    this.ceiling = ceiling;
  }

  void run() {
    boolean improved = true;
    while (improved && trials.left() > 0) {
      improved = singles() || pairs() || triples();
    }
  }

  private boolean singles() {
    boolean improved = false;
    for (int pool = 0; pool < pools.size() && trials.left() > 0; pool++) {
      improved |= follow(pool, -1) || follow(pool, 1);
    }
    return improved;
  }

  /** Exchanges one server for as many elsewhere as cost about the same. */
  private boolean pairs() {
    boolean improved = false;
    for (int from = 0; from < pools.size() && trials.left() > 0; from++) {
      for (int to = 0; to < pools.size() && trials.left() > 0; to++) {
        if (to == from) {
          continue;
        }
        double ratio = pools.cost()[from] / pools.cost()[to];
        int taken = (int) Math.ceil(1 / ratio);
        int given = Math.max(1, (int) ratio);
        improved |=
            follow(from, -taken, to, given)
                || follow(from, -taken - 1, to, given)
                || (given > 1 && follow(from, -1, to, given - 1))
                || (given > 2 && follow(from, -1, to, 1));
      }
    }
    return improved;
  }

  private boolean triples() {
    boolean improved = false;
    for (int one = 0; one < pools.size() && trials.left() > 0; one++) {
      for (int two = 0; two < pools.size() && trials.left() > 0; two++) {
        for (int three = 0; three < two && one != two; three++) {
          improved |=
              one != three
                  && (follow(one, 1, two, -1, three, -1) || follow(one, -1, two, 1, three, 1));
        }
      }
    }
    return improved;
  }

  /** Repeats a move, given as pools and their changes in turn, in doubling strides. */
  private boolean follow(int... move) {
    boolean improved = false;
    for (long stride = 1; trials.left() > 0 && take(move, stride); stride *= 2) {
      improved = true;
    }
    return improved;
  }

  private boolean take(int[] move, long stride) {
    Trial best = trials.best();
    double cost = best.cost();
    for (int k = 0; k < move.length; k += 2) {
      int pool = move[k];
      long count = best.counts()[pool] + stride * move[k + 1];
      if (count < floor[pool] || count > Math.max(ceiling[pool], best.counts()[pool])) {
        return false;
      }
      cost += pools.cost()[pool] * (double) (stride * move[k + 1]);
    }
    if (!trials.isPromising(cost)) {
      return false;
    }
    int[] counts = best.counts().clone();
    for (int k = 0; k < move.length; k += 2) {
      counts[move[k]] += (int) (stride * move[k + 1]);
    }
    return trials.improveWith(counts);
  }
}
