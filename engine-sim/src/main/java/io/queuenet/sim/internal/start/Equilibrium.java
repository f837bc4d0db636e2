package io.queuenet.sim.internal.start;

import io.queuenet.internal.model.StationTable;
import io.queuenet.sim.internal.paths.Choice;
import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The steady state of one station of an open product-form network, in which n customers have the
 * weight load^n / (rate(1) ... rate(n)) whatever the other stations hold. {@link StrictMath} makes
 * a draw the same on every machine.
 */
final class Equilibrium {
  /** A weight this far below the total, as a logarithm, changes no double. */
  private static final double NEGLIGIBLE = -40;

  private final StationTable stations;
  private final int station;
  private final double load;
  private final Choice steps;
  private double logTotal;
  private double mean;

  Equilibrium(StationTable stations, int station, double load, Choice steps) {
    this.stations = stations;
    this.station = station;
    this.load = load;
    this.steps = steps;
    int head = Math.max(stations.servers()[station], stations.speedup()[station].length);
    double logWeight = 0;
    for (int present = 1; logWeight - logTotal > NEGLIGIBLE; present++) {
      double ratio = load / stations.rate(station, present);
      logWeight += StrictMath.log(ratio);
      if (present >= head) {
        // From here on the weights are geometric.
        include(logWeight - StrictMath.log1p(-ratio), present + ratio / (1 - ratio));
        break;
      }
      include(logWeight, present);
    }
  }

  private void include(double logWeight, double customers) {
    double gap = Math.abs(logWeight - logTotal);
    logTotal = Math.max(logWeight, logTotal) + StrictMath.log1p(StrictMath.exp(-gap));
    mean += StrictMath.exp(logWeight - logTotal) * (customers - mean);
  }

  double mean() {
    return mean;
  }

  /** Draws the customers present, and hands on the step of each. */
  void draw(UniformRandomProvider random, IntConsumer placed) {
    double logProbability = -logTotal;
    double left = random.nextDouble() - StrictMath.exp(logProbability);
    // Rounding can leave a remainder that the tail never uses up.
    for (int present = 1; left > 0 && (present < mean || logProbability > NEGLIGIBLE); present++) {
      placed.accept(steps.draw(random));
      logProbability += StrictMath.log(load / stations.rate(station, present));
      left -= StrictMath.exp(logProbability);
    }
  }
}
