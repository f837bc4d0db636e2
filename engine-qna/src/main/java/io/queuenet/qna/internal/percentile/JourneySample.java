package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.time.Gamma;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Stands in for the journeys that are too many to list, by a fixed, evenly spread sample of them.
 *
 * <p>Only the path is drawn: its time is the gamma distribution with the path's moments. A long
 * walk is cut short and completed by the moments of what lies ahead. Paths with nearly the same
 * moments are pooled, so a percentile costs a few hundred gamma functions.
 */
final class JourneySample {
  private static final int MOST_WALKS = 8192;
  private static final int FEWEST_WALKS = 64;
  private static final int LONGEST_WALK = 512;
  private static final long MOST_STEPS = 2_000_000;
  private static final double GOLDEN_RATIO = 0.6180339887498949;
  private static final double POOLS_PER_LOG_MEAN = 16;
  private static final double POOLS_PER_LOG_VARIATION = 6;
  private static final double NEGLIGIBLE_VARIATION = 0.01;

  /** Once a path is this unlikely, the number that chose it has no even spread left to give. */
  private static final double EXHAUSTED = 1e-6;

  private final Onward onward;
  private final Visits visits;
  private final PathMoments moments = new PathMoments();
  private final SplittableRandom random = new SplittableRandom(1);
  private final Long2ObjectLinkedOpenHashMap<Pool> pools = new Long2ObjectLinkedOpenHashMap<>();
  private double returnVariance;
  private long steps;

  private static final class Pool {
    int walks;
    double least = Double.POSITIVE_INFINITY;
    double mean;
    double squares;

    void add(double pathLeast, double pathMean, double pathVariance) {
      walks++;
      least = Math.min(least, pathLeast);
      double deviation = pathMean - mean;
      mean += deviation / walks;
      squares += pathVariance + deviation * (pathMean - mean);
    }
  }

  JourneySample(Onward onward, Visits visits) {
    this.onward = onward;
    this.visits = visits;
  }

  /** Adds to a mixture all the journeys that begin with these prefixes. */
  void addTo(Mixture mixture, List<Prefix> prefixes) {
    double[] cumulative = new double[prefixes.size()];
    double total = 0;
    for (int i = 0; i < cumulative.length; i++) {
      total += prefixes.get(i).chance;
      cumulative[i] = total;
    }
    int walks = 0;
    while (walks < MOST_WALKS && (walks < FEWEST_WALKS || steps < MOST_STEPS)) {
      Execution.checkInterrupt();
      double point = (0.5 + walks++ * GOLDEN_RATIO) % 1 * total;
      int chosen = Math.min(cumulative.length - 1, locate(cumulative, 0, cumulative.length, point));
      Prefix prefix = prefixes.get(chosen);
      walk(prefix, 1 - (cumulative[chosen] - point) / prefix.chance, prefix.chance / total);
    }
    for (Pool pool : pools.values()) {
      Gamma fitted = new Gamma(pool.least, pool.mean, pool.squares / pool.walks);
      mixture.add(total * pool.walks / walks, pool.least, fitted::above);
    }
    mixture.addReturnVariance(total * returnVariance / walks);
  }

  /** Returns the first place whose value is above a point, or the end. */
  private static int locate(double[] ascending, int first, int end, double point) {
    int found = Arrays.binarySearch(ascending, first, end, point);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Reads a number from 0 to 1 as a sequence of choices, as arithmetic coding does. */
  private void walk(Prefix prefix, double code, double chance) {
    JourneyGraph graph = onward.graph();
    Transitions moves = graph.moves();
    List<Visit> begun = prefix.path(graph, visits);
    moments.clear();
    begun.forEach(moments::add);
    steps += begun.size();
    double point = code;
    double width = chance;
    int node = prefix.node;
    for (int step = 0; node >= 0 && step < LONGEST_WALK; step++, steps++) {
      if (graph.stop()[node] >= 0) {
        moments.add(visits.at(graph.stop()[node]));
      }
      if (width < EXHAUSTED) {
        point = random.nextDouble();
        width = 1;
      }
      int end = moves.start()[node + 1];
      int move = locate(onward.cumulative(), moves.start()[node], end, point);
      if (move == end) {
        node = -1;
      } else {
        point = 1 - (onward.cumulative()[move] - point) / moves.probability()[move];
        width *= moves.probability()[move];
        node = moves.target()[move];
      }
    }
    pool(node);
  }

  private void pool(int nextNode) {
    double mean = moments.mean();
    double variance = moments.variance();
    double correlated = moments.returnVariance();
    if (nextNode >= 0) {
      double more = correlated > 0 ? correlated * (onward.mean()[nextNode] / mean) : 0;
      mean += onward.mean()[nextNode];
      variance += onward.variance()[nextNode] + more;
      correlated += more;
    }
    returnVariance += correlated;
    double variation = Math.sqrt(variance) / mean + NEGLIGIBLE_VARIATION;
    long key =
        mean == 0
            ? Long.MIN_VALUE
            : (Math.round(POOLS_PER_LOG_MEAN * Math.log(mean)) << Integer.SIZE)
                + Math.round(POOLS_PER_LOG_VARIATION * Math.log(variation));
    pools.computeIfAbsent(key, unused -> new Pool()).add(moments.constant(), mean, variance);
  }
}
