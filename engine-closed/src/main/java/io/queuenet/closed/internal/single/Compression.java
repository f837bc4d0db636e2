package io.queuenet.closed.internal.single;

/**
 * Replaces any number of fixed-rate stations by O(log N) weighted ones.
 *
 * <p>Within one network, a station's queue over its demand is a smooth function of the demand: a
 * positive mixture of the powers below N. The gaps to the largest demand are cut into dyadic
 * panels, about log₂ N + 3 of them, on each of which that function is interpolated at 16 Chebyshev
 * points. Sums over a panel's stations become weighted sums over its points. The error is near
 * 5.8⁻¹⁶, or 10⁻¹², of a station's own value. A panel with no more stations than points keeps its
 * stations.
 */
final class Compression {
  /** What spreading a station's weight and reading its queue back take together. */
  static final double STEPS_PER_STATION = 30;

  private static final int POINTS = 16;

  /**
   * Points and panel widths keep only so many bits, so that a point's demand is exact. Rounding it
   * would cost N times the rounding error.
   */
  private static final int BITS = 10;

  private static final double[] POINT = chebyshevPoints();
  private static final double[] LAGRANGE_SCALE = lagrangeScales();

  private final double[] stationDemand;
  private final double largest;
  private final double unit;
  private final int lastPanel;
  private final int[] members;
  private final int[] firstNode;
  private final double[] basis = new double[POINTS];

  /** The largest demand must be above 0. */
  Compression(double[] demand, double largest, int population) {
    this.stationDemand = demand;
    this.largest = largest;
    int shift = BITS - Math.getExponent(largest);
    this.unit = Math.scalb(Math.ceil(Math.scalb(largest, shift)), -shift);
    this.lastPanel = panels(population) - 1;
    this.members = new int[lastPanel + 1];
    for (double d : demand) {
      members[panel(d)]++;
    }
    this.firstNode = new int[lastPanel + 2];
    for (int panel = 0; panel <= lastPanel; panel++) {
      firstNode[panel + 1] = firstNode[panel] + Math.min(members[panel], POINTS);
    }
  }

  private static int panels(int population) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(population) + 3;
  }

  /** Returns the usual number of nodes: few panels lie beyond log₂ of the number of stations. */
  static int expectedNodes(int stations, int population) {
    return Math.min(
        stations, POINTS * Math.min(panels(population), Math.max(1, panels(stations) - 5)));
  }

  /** Returns the weighted stations. */
  Nodes nodes() {
    Nodes nodes = Nodes.empty(firstNode[lastPanel + 1]);
    double[] weight = nodes.weight();
    int[] next = firstNode.clone();
    for (double d : stationDemand) {
      int panel = panel(d);
      if (members[panel] <= POINTS) {
        nodes.demand()[next[panel]] = d;
        weight[next[panel]++] = 1;
      } else {
        // Spreading the demand, not the count, keeps a crowd of tiny demands from adding error.
        evaluateBasis(d, panel);
        for (int k = 0, node = firstNode[panel]; k < POINTS; k++) {
          weight[node + k] += d * basis[k];
        }
      }
    }
    for (int panel = 0; panel <= lastPanel; panel++) {
      for (int k = 0; k < POINTS && members[panel] > POINTS; k++) {
        int node = firstNode[panel] + k;
        nodes.demand()[node] = largest - (centre(panel) + radius(panel) * POINT[k]);
        weight[node] *= LAGRANGE_SCALE[k] / nodes.demand()[node];
      }
    }
    return nodes;
  }

  /** Returns the queue at every station, given those at the nodes. */
  double[] expand(Nodes nodes, double[] nodeQueue) {
    double[] coefficient = new double[nodeQueue.length];
    for (int panel = 0; panel <= lastPanel; panel++) {
      for (int k = 0; k < POINTS && members[panel] > POINTS; k++) {
        int node = firstNode[panel] + k;
        coefficient[node] = LAGRANGE_SCALE[k] * nodeQueue[node] / nodes.demand()[node];
      }
    }
    double[] queue = new double[stationDemand.length];
    int[] next = firstNode.clone();
    for (int station = 0; station < queue.length; station++) {
      double d = stationDemand[station];
      int panel = panel(d);
      queue[station] =
          members[panel] <= POINTS
              ? nodeQueue[next[panel]++]
              : d * interpolate(coefficient, firstNode[panel], position(d, panel));
    }
    return queue;
  }

  private int panel(double demand) {
    return Math.max(0, Math.min(lastPanel, -1 - Math.getExponent((largest - demand) / unit)));
  }

  private double radius(int panel) {
    return unit / (double) (panel == lastPanel ? 2L << panel : 4L << panel);
  }

  private double centre(int panel) {
    return (panel == lastPanel ? 1 : 3) * radius(panel);
  }

  /** Maps a demand to its place in a panel, from −1 to 1. */
  private double position(double demand, int panel) {
    return (largest - demand) / radius(panel) - (panel == lastPanel ? 1 : 3);
  }

  /** Sets basis k to the product of the distances to every point but k. */
  private void evaluateBasis(double demand, int panel) {
    double t = position(demand, panel);
    double before = 1;
    for (int k = 0; k < POINTS; k++) {
      basis[k] = before;
      before *= t - POINT[k];
    }
    double after = 1;
    for (int k = POINTS - 1; k >= 0; k--) {
      basis[k] *= after;
      after *= t - POINT[k];
    }
  }

  private static double interpolate(double[] coefficient, int first, double t) {
    double sum = 0;
    double before = 1;
    for (int k = 0; k < POINTS; k++) {
      double distance = t - POINT[k];
      sum = sum * distance + coefficient[first + k] * before;
      before *= distance;
    }
    return sum;
  }

  private static double[] chebyshevPoints() {
    double[] points = new double[POINTS];
    for (int k = 0; k < POINTS; k++) {
      points[k] = Math.rint(Math.cos(Math.PI * (k + 0.5) / POINTS) * (1 << BITS)) / (1 << BITS);
    }
    return points;
  }

  private static double[] lagrangeScales() {
    double[] scales = new double[POINTS];
    for (int k = 0; k < POINTS; k++) {
      double product = 1;
      for (int other = 0; other < POINTS; other++) {
        product *= other == k ? 1 : POINT[k] - POINT[other];
      }
      scales[k] = 1 / product;
    }
    return scales;
  }
}
