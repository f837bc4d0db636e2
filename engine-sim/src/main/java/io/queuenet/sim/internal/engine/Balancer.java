package io.queuenet.sim.internal.engine;

import io.queuenet.model.Balancing;

/** Picks one of a station's replicas, or one of a routing row's targets, by a policy. */
abstract class Balancer {
  private final Balancing policy;
  private final int count;
  private final Dice dice;
  private int turn;

  Balancer(Balancing policy, int count, Dice dice) {
    this.policy = policy;
    this.count = count;
    this.dice = dice;
  }

  /** Returns the customers at a target, other than the task that is choosing. */
  abstract int present(int target, int task);

  /** Returns how long the last visit of the task's class took there; 0 before the first. */
  abstract double lastTime(int target, int task);

  final int pick(int task) {
    if (count == 1) {
      return 0;
    }
    dice.aside(Dice.Use.BALANCING);
    return switch (policy) {
      case RANDOM -> dice.nextInt(count);
      case ROUND_ROBIN -> nextInTurn();
      case TWO_CHOICES -> shorterOfTwo(task);
      case SHORTEST_QUEUE -> best(task, false);
      case SHORTEST_RESPONSE_TIME -> best(task, true);
    };
  }

  private int nextInTurn() {
    int target = turn;
    turn = turn + 1 < count ? turn + 1 : 0;
    return target;
  }

  private int shorterOfTwo(int task) {
    int one = dice.nextInt(count);
    int other = dice.nextInt(count - 1);
    other += other >= one ? 1 : 0;
    return present(other, task) < present(one, task) ? other : one;
  }

  private int best(int task, boolean byTime) {
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    double shortest = 0;
    int ties = 0;
    for (int target = 0; target < count; target++) {
      int present = byTime ? Math.min(1, present(target, task)) : present(target, task);
      double time = byTime ? lastTime(target, task) : 0;
      if (present < fewest || (present == fewest && time < shortest)) {
        best = target;
        fewest = present;
        shortest = time;
        ties = 1;
      } else if (present == fewest && time == shortest && dice.nextInt(++ties) == 0) {
        best = target;
      }
    }
    return best;
  }
}
