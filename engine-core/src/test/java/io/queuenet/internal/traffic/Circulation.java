package io.queuenet.internal.traffic;

import io.queuenet.internal.model.Transitions;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/**
 * A system of any size whose solution is known without solving it. Flow is laid along cycles and
 * along paths from outside to outside, so it balances at every node; any rates then solve the
 * equations whose probabilities are flow over rate.
 */
final class Circulation {
  final double[] arrivals;
  private final double[] departures;
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final DoubleArrayList flows = new DoubleArrayList();
  private final Random random = new Random(7);

  Circulation(int size) {
    arrivals = new double[size];
    departures = new double[size];
  }

  /** Joins consecutive nodes into a random mesh, by cycles through all of them. */
  Circulation mesh(int first, int size, double flow) {
    int[] nodes = new int[size];
    Arrays.setAll(nodes, index -> first + index);
    for (int round = 0; round < 5; round++) {
      IntArrays.shuffle(nodes, random);
      double weight = flow * random.nextDouble(0.5, 1.5);
      for (int index = 0; index < size; index++) {
        add(nodes[index], nodes[(index + 1) % size], weight);
      }
    }
    return this;
  }

  /** Makes equal meshes, and joins each to the next by one pair of moves. */
  Circulation clusters(int count, double coupling) {
    int size = arrivals.length / count;
    for (int cluster = 0; cluster < count; cluster++) {
      mesh(cluster * size, size, 1);
      link(cluster * size, (cluster + 1) % count * size + 1, coupling);
    }
    return this;
  }

  /** Joins the nodes into a square or a cube, whose flows fall by a factor at each row. */
  Circulation lattice(int side, double fall) {
    for (int node = 0; node < arrivals.length; node++) {
      for (int step = 1; step < arrivals.length; step *= side) {
        if (node / step % side < side - 1) {
          link(node, node + step, Math.pow(fall, node % side));
        }
      }
    }
    return this;
  }

  /** Joins each node from {@code first} on to the one that a rule names. */
  Circulation attach(int first, IntUnaryOperator parent) {
    for (int node = first; node < arrivals.length; node++) {
      link(node, parent.applyAsInt(node), 1);
    }
    return this;
  }

  Circulation link(int one, int other, double flow) {
    double weight = flow * random.nextDouble(0.5, 1.5);
    add(one, other, weight);
    add(other, one, weight);
    return this;
  }

  /** Lets flow enter at one node, move to another and leave. */
  Circulation passage(int entry, int exit, double flow) {
    arrivals[entry] += flow;
    departures[exit] += flow;
    add(entry, exit, flow);
    return this;
  }

  /** Lets flow enter and leave at every node. */
  Circulation leak(double flow) {
    for (int node = 0; node < arrivals.length; node++) {
      double weight = flow * random.nextDouble(0.5, 1.5);
      arrivals[node] += weight;
      departures[node] += weight;
    }
    return this;
  }

  private void add(int from, int to, double flow) {
    sources.add(from);
    targets.add(to);
    flows.add(flow);
  }

  /** Returns the solution: all the flow out of each node. */
  double[] rates() {
    double[] rates = departures.clone();
    for (int move = 0; move < flows.size(); move++) {
      rates[sources.getInt(move)] += flows.getDouble(move);
    }
    return rates;
  }

  Transitions matrix() {
    double[] rates = rates();
    int[] start = new int[rates.length + 1];
    sources.forEach(source -> start[source + 1]++);
    Arrays.parallelPrefix(start, Integer::sum);
    int[] next = start.clone();
    int[] target = new int[flows.size()];
    double[] probability = new double[flows.size()];
    for (int move = 0; move < target.length; move++) {
      int source = sources.getInt(move);
      target[next[source]] = targets.getInt(move);
      probability[next[source]++] = flows.getDouble(move) / rates[source];
    }
    double[] exit = new double[rates.length];
    Arrays.setAll(exit, node -> departures[node] / rates[node]);
    return new Transitions(start, target, probability, exit);
  }
}
