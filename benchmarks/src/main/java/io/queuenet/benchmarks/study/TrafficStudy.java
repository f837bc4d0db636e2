package io.queuenet.benchmarks.study;

import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.generate.Shape;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.traffic.TrafficEquations;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.core.DD;

/**
 * Measures the worst relative error of any station's arrival rate, by shape and exit probability.
 * The residual is computed to 32 digits and then solved for, which gives the error itself. The one
 * optional argument is the number of stations.
 */
public final class TrafficStudy {
  private static final List<Shape> SHAPES =
      List.of(Shape.MESH, Shape.GRID, Shape.RING, Shape.HUB, Shape.CLUSTERS, Shape.LOOPS);
  private static final double[] EXITS = {0.1, 1e-3, 1e-6, 1e-12};

  private TrafficStudy() {}

  /** Prints a Markdown table. */
  public static void main(String[] arguments) {
    int stations = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 40_000;
    System.out.println("| Shape | exit 0.1 | exit 1e-3 | exit 1e-6 | exit 1e-12 |");
    System.out.println("|---|---|---|---|---|");
    for (Shape shape : SHAPES) {
      StringBuilder row = new StringBuilder("| " + shape.name().toLowerCase(Locale.ROOT) + " |");
      for (double exit : EXITS) {
        double error = worstError(Networks.open(shape, stations, exit, false, 1));
        row.append(String.format(Locale.ROOT, " %.0e |", error));
      }
      System.out.println(row);
    }
  }

  private static double worstError(FlatNetwork network) {
    TrafficEquations solver = new TrafficEquations(network.routing());
    double[] arrivals = network.stops().arrivalRate();
    double[] rates = solver.solve(arrivals);
    double[] errors = solver.solve(residual(network.routing(), arrivals, rates));
    double worst = 0;
    for (int stop = 0; stop < rates.length; stop++) {
      if (rates[stop] > 1e-250) {
        worst = Math.max(worst, Math.abs(errors[stop] / rates[stop]));
      }
    }
    return worst;
  }

  /** Returns the flow into each stop less the flow out of it. */
  private static double[] residual(Transitions routing, double[] arrivals, double[] rates) {
    DD[] surplus = new DD[rates.length];
    Arrays.setAll(
        surplus, stop -> DD.ofProduct(-rates[stop], routing.exit()[stop]).add(arrivals[stop]));
    for (int stop = 0; stop < rates.length; stop++) {
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        DD flow = DD.ofProduct(rates[stop], routing.probability()[move]);
        int target = routing.target()[move];
        surplus[stop] = surplus[stop].subtract(flow);
        surplus[target] = surplus[target].add(flow);
      }
    }
    return Arrays.stream(surplus).mapToDouble(DD::doubleValue).toArray();
  }
}
