package io.queuenet.io.internal.jsim;

import io.queuenet.internal.WarningCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The outside arrivals of one class at one station. A share p of a stream with SCV c has the SCV p
 * c + 1 - p; streams that merge get the mean of their SCVs, weighted by rate.
 */
record Arrivals(double rate, double scv) {

  /** Follows each source's stream to the stations, in a graph whose junctions were bypassed. */
  static Map<State, Arrivals> find(Context context, List<Node> nodes, Workloads workloads) {
    Map<State, Arrivals> arrivals = new LinkedHashMap<>();
    for (Map.Entry<State, Moments> stream : workloads.streams.entrySet()) {
      Node source = nodes.get(stream.getKey().node());
      Moments times = stream.getValue();
      Map<State, Double> shares = workloads.graph.from(stream.getKey());
      if (Double.isInfinite(times.scv())) {
        context.fault(source.element(), "times of infinite variance are not supported");
      } else if (!times.shapeKept()) {
        context.warn(WarningCode.INPUT_ADJUSTED, Stations.SHAPE_LOST, source.name());
      }
      if (times.scv() != 1 && shares.size() > 1) {
        context.warn(
            WarningCode.INPUT_ADJUSTED,
            "the arrivals from %s are not Poisson, and were split into independent streams",
            source.name());
      }
      shares.forEach(
          (entry, share) -> {
            Arrivals part = new Arrivals(share / times.mean(), 1 + share * (times.scv() - 1));
            if (entry.ends()) {
              context.warn(
                  WarningCode.INPUT_IGNORED,
                  "customers who go from %s to a sink without visiting a station are not counted",
                  source.name());
            } else {
              arrivals.merge(
                  entry, part, (a, b) -> merge(a, b, context, nodes.get(entry.node()).name()));
            }
          });
    }
    return arrivals;
  }

  private static Arrivals merge(Arrivals a, Arrivals b, Context context, String station) {
    if (a.scv != 1 || b.scv != 1) {
      context.warn(
          WarningCode.INPUT_ADJUSTED,
          "arrivals at %s that are not Poisson were merged into one stream",
          station);
    }
    double rate = a.rate + b.rate;
    return new Arrivals(rate, a.scv + (b.scv - a.scv) * b.rate / rate);
  }
}
