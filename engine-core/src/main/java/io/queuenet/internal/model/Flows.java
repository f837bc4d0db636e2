package io.queuenet.internal.model;

import io.queuenet.model.Warning;
import java.util.List;
import java.util.Map;

/**
 * The solved traffic equations of a network: the input of every analytic solver.
 *
 * @param rate by stop: in an open chain the arrival rate, in a closed one the visits per cycle
 * @param journeys by class index, the mean visits to every stop of one customer who enters as that
 *     class. Held only for open classes whose response time does not follow from Little's law on
 *     their chain: those that share it with another open class, or pass a flow multiplier.
 */
public record Flows(FlatNetwork network, double[] rate, Map<Integer, double[]> journeys) {
  /** Returns the mean time that a closed chain's customer spends thinking per cycle. */
  public double thinkTime(Chain chain) {
    double time = 0;
    for (int member : chain.classes()) {
      FlatClass thinker = network.classes().get(member);
      int reference = thinker.referenceStop();
      time += thinker.thinkTime() * (reference < 0 ? 1 : rate[reference]);
    }
    return time;
  }

  /** Tells whether any class flows through a station. */
  public boolean isVisited(int station) {
    StopTable stops = network.stops();
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      if (rate[stops.byStation()[k]] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns a new list of the warnings that every result for these flows starts with. */
  public List<Warning> warnings() {
    return FlowWarnings.of(this);
  }
}
