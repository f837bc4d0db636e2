package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.GeometricVisits;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.result.FlatResult;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The ways of all customers as one Markov chain. Its first nodes are the stops. Then, for each
 * class, come the steps of its route if it has one, and the node where it starts; last, one where a
 * customer of any class starts. A class given by visits returns to its start to draw each next
 * station.
 *
 * @param stop by node, the stop that is visited there, or -1
 * @param classStart by class, the node where it starts
 */
record JourneyGraph(Transitions moves, int[] stop, int[] classStart) {

  /**
   * Builds the chain.
   *
   * @param staysOnly whether a switch ends a journey, and starts one in a class only switched into
   */
  static JourneyGraph of(FlatResult result, boolean staysOnly) {
    return new Builder(result, staysOnly).build();
  }

  int start(int classIndex) {
    return classIndex == Visits.ALL_CLASSES ? stop.length - 1 : classStart[classIndex];
  }

  private static final class Builder {
    private final FlatNetwork network;
    private final double[] rate;
    private final boolean staysOnly;
    private final double[] entries;
    private final int[] classStart;
    private final IntArrayList stop = new IntArrayList();
    private final IntArrayList start = IntArrayList.of(0);
    private final IntArrayList target = new IntArrayList();
    private final DoubleArrayList probability = new DoubleArrayList();
    private final DoubleArrayList exit = new DoubleArrayList();

    Builder(FlatResult result, boolean staysOnly) {
      this.network = result.network();
      this.rate = result.stopThroughput();
      this.staysOnly = staysOnly;
      this.entries = staysOnly ? new double[rate.length] : network.stops().arrivalRate();
      this.classStart = new int[network.classes().size()];
      int node = rate.length;
      for (int index = 0; index < classStart.length; index++) {
        node += network.classes().get(index).route().length;
        classStart[index] = node++;
      }
    }

    JourneyGraph build() {
      double[] classRate = new double[classStart.length];
      for (int index = 0; index < classStart.length; index++) {
        addStops(index, network.classes().get(index));
        classRate[index] = network.classes().get(index).arrivalRate();
      }
      network.classes().forEach(this::addStart);
      double total = Arrays.stream(classRate).sum();
      for (int index = 0; index < classStart.length; index++) {
        addMove(classStart[index], classRate[index] / total);
      }
      endNode(-1, total > 0 ? 0 : 1);
      Transitions moves =
          new Transitions(
              start.toIntArray(),
              target.toIntArray(),
              probability.toDoubleArray(),
              exit.toDoubleArray());
      return new JourneyGraph(moves, stop.toIntArray(), classStart);
    }

    private void addStops(int index, FlatClass owner) {
      boolean drawn = owner.path() == FlatClass.Path.VISITS;
      double total = Math.max(1, GeometricVisits.total(network, owner));
      for (int at = owner.firstStop(); at < owner.endStop(); at++) {
        if (rate[at] == 0) {
          endNode(at, 1);
        } else if (drawn) {
          addMove(classStart[index], (total - 1) / total);
          endNode(at, 1 / total);
        } else {
          endNode(at, owner.path() == FlatClass.Path.ROUTING ? addRouting(index, at) : 1);
        }
      }
    }

    /** Returns the chance that the journey ends. */
    private double addRouting(int index, int from) {
      Transitions routing = network.routing();
      double ending = routing.exit()[from];
      double outflow =
          rate[from] * network.stations().flowMultiplier()[network.stops().station()[from]];
      for (int move = routing.start()[from]; move < routing.start()[from + 1]; move++) {
        int to = routing.target()[move];
        if (staysOnly && network.stops().classIndex()[to] != index) {
          ending += routing.probability()[move];
          entries[to] += outflow * routing.probability()[move];
        } else {
          addMove(to, routing.probability()[move]);
        }
      }
      return ending;
    }

    private void addStart(FlatClass owner) {
      int[] route = owner.route();
      int firstStep = stop.size();
      for (int step = 0; step < route.length; step++) {
        boolean last = step == route.length - 1;
        addMove(firstStep + step + 1, last ? 0 : 1);
        endNode(route[step], last ? 1 : 0);
      }
      if (owner.path() == FlatClass.Path.ROUTING) {
        addChoice(owner, entries, 0);
      } else if (owner.arrivalRate() == 0) {
        endNode(-1, 1);
      } else if (owner.path() == FlatClass.Path.VISITS) {
        addChoice(owner, network.stops().visits(), 1);
      } else {
        addMove(firstStep, 1);
        endNode(-1, 0);
      }
    }

    /** Adds a node that picks a stop by weight, or none with what they lack of a least total. */
    private void addChoice(FlatClass owner, double[] weight, double leastTotal) {
      double sum = Arrays.stream(weight, owner.firstStop(), owner.endStop()).sum();
      double total = Math.max(leastTotal, sum);
      for (int at = owner.firstStop(); at < owner.endStop(); at++) {
        addMove(at, weight[at] / total);
      }
      endNode(-1, sum > 0 ? (total - sum) / total : 1);
    }

    private void addMove(int to, double chance) {
      if (chance > 0) {
        target.add(to);
        probability.add(chance);
      }
    }

    private void endNode(int visited, double ending) {
      stop.add(visited);
      exit.add(ending);
      start.add(target.size());
    }
  }
}
