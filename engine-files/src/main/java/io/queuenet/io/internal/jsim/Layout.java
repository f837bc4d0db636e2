package io.queuenet.io.internal.jsim;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.xml.JmtLosses;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The nodes and connections to write for a {@link Wiring}. JSIM's routers keep a customer's class,
 * so moves that change it pass a class switch, one for each pair of nodes. JSIM rejects a station
 * without connections, so that is left out.
 */
final class Layout {
  private record Link(int from, int to) {}

  private final FlatNetwork network;
  private final Wiring wiring;
  private final UnaryOperator<String> freshNames;
  private final int firstSwitch;
  private final List<Link> switches = new ArrayList<>();
  private final Map<Link, Integer> switchNodes = new HashMap<>();
  private final BitSet used = new BitSet();

  Layout(FlatNetwork network, Wiring wiring) {
    this.network = network;
    this.wiring = wiring;
    freshNames = JmtLosses.freshNames(network);
    firstSwitch = wiring.router + 1;
    for (int node : wiring.nodes()) {
      if (node >= wiring.source) {
        used.set(node);
      }
      for (int index = 0; index < network.classes().size(); index++) {
        for (State next : wiring.moves(node, index).keySet()) {
          used.set(node);
          used.set(next.node());
          if (next.classIndex() != index) {
            switchNodes.computeIfAbsent(new Link(node, next.node()), this::addSwitch);
          }
        }
      }
    }
    for (FlatClass owner : network.classes()) {
      if (network.chains().get(owner.chain()).closed()) {
        used.set(wiring.reference(owner));
      }
    }
  }

  private int addSwitch(Link link) {
    int node = firstSwitch + switches.size();
    switches.add(link);
    used.set(node);
    return node;
  }

  int[] nodes() {
    return used.stream().toArray();
  }

  /** Returns the names of the stations that are written, or of those left out. */
  List<String> stations(boolean written) {
    return IntStream.range(0, wiring.source)
        .filter(station -> used.get(station) == written)
        .mapToObj(wiring::name)
        .toList();
  }

  boolean isSwitch(int node) {
    return node >= firstSwitch;
  }

  String name(int node) {
    return isSwitch(node)
        ? freshNames.apply("Switch" + (node - firstSwitch + 1))
        : wiring.name(node);
  }

  /** Returns the chance of each next node for a class. */
  Map<Integer, Double> targets(int node, int index) {
    if (isSwitch(node)) {
      return Map.of(switches.get(node - firstSwitch).to(), 1.0);
    }
    Map<Integer, Double> targets = new LinkedHashMap<>();
    wiring
        .moves(node, index)
        .forEach(
            (next, chance) -> {
              Integer via =
                  next.classIndex() == index ? null : switchNodes.get(new Link(node, next.node()));
              targets.merge(via == null ? next.node() : via, chance, Double::sum);
            });
    return targets;
  }

  /** Returns the chance of each class after a switch. A class that never comes stays as it is. */
  double[] newClasses(int node, int index) {
    Link link = switches.get(node - firstSwitch);
    double entering = targets(link.from(), index).getOrDefault(node, 0.0);
    double[] chances = new double[network.classes().size()];
    chances[index] = entering == 0 ? 1 : 0;
    wiring
        .moves(link.from(), index)
        .forEach(
            (next, chance) -> {
              if (next.node() == link.to() && next.classIndex() != index) {
                chances[next.classIndex()] = chance / entering;
              }
            });
    return chances;
  }
}
