package io.queuenet.internal.model;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Discipline;
import io.queuenet.model.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds closed customers who can never change places with others, so that the network's Markov
 * chain is reducible and the product form is only one of its stationary distributions.
 *
 * <p>A preemptive LCFS station is a stack. A customer who returns to it at once keeps its place in
 * the stack for ever, and customers who only shuttle between two stacks keep their order. A third
 * stack, or time spent anywhere else, lets them pass each other.
 */
final class FrozenOrder {
  private FrozenOrder() {}

  /** Returns a warning of the first such case. */
  static Optional<Warning> find(Flows flows) {
    FlatNetwork network = flows.network();
    if (!network.hasClosedChain() || !network.uses(Feature.LCFS_PR)) {
      return Optional.empty();
    }
    Map<List<Integer>, Chain> shuttles = new HashMap<>();
    for (Chain chain : network.chains()) {
      List<Integer> stacks = confinement(flows, chain);
      boolean frozen =
          switch (stacks.size()) {
            case 1 -> isCrowded(flows, chain, stacks.get(0));
            case 2 ->
                stacks.stream().allMatch(station -> network.servers(station) == 1)
                    && shuttles.put(stacks, chain) != null;
            default -> false;
          };
      if (frozen) {
        List<String> names = stacks.stream().map(network.stationNames()::get).toList();
        return Optional.of(
            WarningCode.START_DEPENDENT.at(
                names,
                "class '"
                    + network.classNames().get(chain.leadClass())
                    + "' spends all its time under lcfs-pr at "
                    + Text.names(names)
                    + " and can never change places with the other customers there, so the true"
                    + " figures depend on who starts first and may be far from these"));
      }
    }
    return Optional.empty();
  }

  /** Returns the one or two stacks at which a chain spends all its time, or none. */
  private static List<Integer> confinement(Flows flows, Chain chain) {
    FlatNetwork network = flows.network();
    if (!chain.closed() || network.population(chain) == 0 || flows.thinkTime(chain) > 0) {
      return List.of();
    }
    List<Integer> stacks = new ArrayList<>();
    for (int member : chain.classes()) {
      FlatClass owner = network.classes().get(member);
      for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
        int station = network.stops().station()[stop];
        if (hasWork(flows, stop) && !stacks.contains(station)) {
          if (stacks.size() == 2
              || network.stations().discipline()[station] != Discipline.LCFS_PR
              || network.stations().isDelay(station)) {
            return List.of();
          }
          stacks.add(station);
        }
      }
    }
    stacks.sort(null);
    return stacks;
  }

  /** Tells whether confined customers can hold every server while unlike ones lie below them. */
  private static boolean isCrowded(Flows flows, Chain confined, int station) {
    FlatNetwork network = flows.network();
    StopTable stops = network.stops();
    long staying = network.population(confined);
    boolean others = false;
    boolean unlike = confined.classes().length > 1;
    int previous = -1;
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      Chain chain = network.chainOf(stops.classIndex()[stop]);
      if (chain.leadClass() == confined.leadClass()
          || chain.leadClass() == previous
          || flows.rate()[stop] == 0
          || (chain.closed() && network.population(chain) == 0)) {
        continue;
      }
      previous = chain.leadClass();
      unlike = true;
      if (confinement(flows, chain).size() == 1) {
        staying += network.population(chain);
      } else {
        others = true;
      }
    }
    return unlike && staying + (others ? 1 : 0) > network.servers(station);
  }

  private static boolean hasWork(Flows flows, int stop) {
    return flows.rate()[stop] > 0 && flows.network().stops().serviceTime()[stop] > 0;
  }
}
