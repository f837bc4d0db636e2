package io.queuenet.closed.internal;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.model.Discipline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A routed network as a Markov chain, solved by Gauss-Seidel with no use of product form. A state
 * lists each station's customers by stop: in order of arrival under FCFS, sorted otherwise.
 */
final class BalanceEquations {
  private record Move(int from, double rate) {}

  private final FlatNetwork network;
  private final StopTable stops;
  private final int mostOpen;
  private final List<List<String>> states = new ArrayList<>();
  private final Map<List<String>, Integer> indices = new HashMap<>();
  private final List<List<Move>> movesInto = new ArrayList<>();

  /** Explores the states; outside arrivals are lost while so many open customers are present. */
  BalanceEquations(FlatNetwork network, int mostOpen) {
    this.network = network;
    this.stops = network.stops();
    this.mostOpen = mostOpen;
    String[] empty = new String[network.stations().count()];
    Arrays.fill(empty, "");
    List<String> start = List.of(empty);
    for (FlatClass owner : network.classes()) {
      for (int customer = 0; customer < owner.population(); customer++) {
        start = joined(start, owner.referenceStop());
      }
    }
    index(start);
    for (int state = 0; state < states.size(); state++) {
      addArrivals(state);
      for (int station = 0; station < empty.length; station++) {
        addDepartures(state, station);
      }
    }
  }

  private int index(List<String> state) {
    return indices.computeIfAbsent(
        state,
        unseen -> {
          states.add(unseen);
          movesInto.add(new ArrayList<>());
          return states.size() - 1;
        });
  }

  private boolean keepsOrder(int station) {
    return network.stations().discipline()[station] == Discipline.FCFS
        && !network.stations().isDelay(station);
  }

  private List<String> joined(List<String> state, int stop) {
    int station = stops.station()[stop];
    char[] line = (state.get(station) + (char) stop).toCharArray();
    if (!keepsOrder(station)) {
      Arrays.sort(line);
    }
    return replaced(state, station, new String(line));
  }

  private static List<String> replaced(List<String> state, int station, String line) {
    List<String> copy = new ArrayList<>(state);
    copy.set(station, line);
    return copy;
  }

  private void addMove(int from, List<String> to, double rate) {
    if (rate > 0 && index(to) != from) {
      movesInto.get(index(to)).add(new Move(from, rate));
    }
  }

  private void addArrivals(int state) {
    long open =
        String.join("", states.get(state))
            .chars()
            .filter(stop -> !network.chainOf(stops.classIndex()[stop]).closed())
            .count();
    for (int stop = 0; stop < stops.count() && open < mostOpen; stop++) {
      addMove(state, joined(states.get(state), stop), stops.arrivalRate()[stop]);
    }
  }

  private void addDepartures(int state, int station) {
    String line = states.get(state).get(station);
    int present = line.length();
    int served =
        keepsOrder(station) ? Math.min(present, network.stations().servers()[station]) : present;
    Transitions routing = network.routing();
    for (int place = 0; place < served; place++) {
      int stop = line.charAt(place);
      double rate = network.stations().rate(station, present) / served / stops.serviceTime()[stop];
      List<String> left =
          replaced(
              states.get(state), station, line.substring(0, place) + line.substring(place + 1));
      addMove(state, left, rate * routing.exit()[stop]);
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        addMove(state, joined(left, routing.target()[move]), rate * routing.probability()[move]);
      }
    }
  }

  /** Returns the mean customers by class, then station. */
  double[][] customers() {
    double[] chance = solve();
    double total = Arrays.stream(chance).sum();
    double[][] customers = new double[network.classes().size()][network.stations().count()];
    for (int state = 0; state < chance.length; state++) {
      for (char stop : String.join("", states.get(state)).toCharArray()) {
        customers[stops.classIndex()[stop]][stops.station()[stop]] += chance[state] / total;
      }
    }
    return customers;
  }

  private double[] solve() {
    double[] leaving = new double[states.size()];
    movesInto.forEach(moves -> moves.forEach(move -> leaving[move.from()] += move.rate()));
    double[] chance = new double[states.size()];
    Arrays.fill(chance, 1);
    double change;
    do {
      change = 0;
      for (int state = 0; state < chance.length; state++) {
        double inflow = 0;
        for (Move move : movesInto.get(state)) {
          inflow += chance[move.from()] * move.rate();
        }
        // Short of a full step, since the chain of a cycle is periodic.
        double step = 0.9 * (inflow / leaving[state] - chance[state]);
        chance[state] += step;
        change += Math.abs(step);
      }
    } while (change > 1e-13 * Arrays.stream(chance).sum());
    return chance;
  }
}
