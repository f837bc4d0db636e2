package io.queuenet.internal.traffic;

import io.queuenet.error.NotConvergedException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Transitions;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a system one strongly connected block at a time, each after those that feed it. A block is
 * prepared when it first has something to solve. Blocks are known by their first place in the
 * order.
 */
final class Decomposition {
  private static final int PLACES_BETWEEN_CHECKS = 1 << 14;

  /** Flow that multipliers amplify this much in a loop is unbounded to within rounding. */
  private static final double MOST_AMPLIFICATION = 1e12;

  private final Transitions matrix;
  private final IntFunction<String> names;
  private final Effort effort;
  private final int[] order;
  private final int[] position;
  private final int[] blockEnd;
  private final boolean hasGain;
  private final @Nullable BlockSolver[] solvers;

  /** By place in a prepared block, whether the node has a move to a later block. */
  private final boolean[] feedsLater;

  private double[] local = {};

  Decomposition(Transitions transitions, IntFunction<String> names, Effort effort) {
    this.matrix = Matrices.withoutZeros(transitions);
    this.names = names;
    this.effort = effort;
    Components components = Components.of(matrix);
    order = components.order();
    position = components.position();
    blockEnd = components.end();
    hasGain = Matrices.hasGain(matrix);
    solvers = new BlockSolver[order.length];
    feedsLater = new boolean[order.length];
  }

  void solve(double[] values) {
    for (int first = 0; first < order.length; first = blockEnd[first]) {
      int end = blockEnd[first];
      checkInterrupt(first, end);
      if (end - first == 1) {
        solveNode(first, values);
      } else if (gather(values, first, end)) {
        double inflow = magnitude(end - first);
        if (!Double.isFinite(inflow)) {
          // An overflow upstream is the caller's to report.
          Arrays.stream(order, first, end).forEach(node -> values[node] = inflow);
          continue;
        }
        if (!solveBlock(first, false) || (hasGain && isAmplified(first, end, inflow))) {
          throw unbounded(first);
        }
        for (int place = first; place < end; place++) {
          values[order[place]] = local[place - first];
          if (feedsLater[place]) {
            feed(order[place], end, values);
          }
        }
      }
    }
  }

  void solveAdjoint(double[] values) {
    for (int end = order.length, first = end - 1; end > 0; end = first--) {
      while (blockEnd[first] == 0) {
        first--;
      }
      checkInterrupt(first, end);
      if (end - first == 1) {
        int node = order[first];
        double value = values[node] + collect(node, end, values);
        values[node] = value == 0 ? 0 : value / Math.max(0, leaving(node, end));
      } else {
        solveAdjointBlock(first, end, values);
      }
    }
  }

  /** Returns the nodes of all the blocks that nothing leaves. */
  int[] trapped() {
    IntStream.Builder nodes = IntStream.builder();
    for (int first = 0; first < order.length; first = blockEnd[first]) {
      if (isTrap(first)) {
        Arrays.stream(order, first, blockEnd[first]).forEach(nodes);
      }
    }
    return nodes.build().sorted().toArray();
  }

  private static void checkInterrupt(int first, int end) {
    if (first / PLACES_BETWEEN_CHECKS != end / PLACES_BETWEEN_CHECKS) {
      Execution.checkInterrupt();
    }
  }

  private void solveNode(int place, double[] values) {
    int node = order[place];
    if (values[node] != 0) {
      double pivot = leaving(node, place + 1);
      if (!(pivot > 0)) {
        throw unbounded(place);
      }
      values[node] /= pivot;
      feed(node, place + 1, values);
    }
  }

  private void solveAdjointBlock(int first, int end, double[] values) {
    solver(first);
    boolean finite = true;
    for (int place = first; place < end; place++) {
      int node = order[place];
      if (feedsLater[place]) {
        values[node] += collect(node, end, values);
      }
      finite &= Double.isFinite(values[node]);
    }
    if (gather(values, first, end)) {
      boolean bounded = finite && solveBlock(first, true);
      for (int place = first; place < end; place++) {
        values[order[place]] = bounded ? local[place - first] : Double.POSITIVE_INFINITY;
      }
    }
  }

  private boolean solveBlock(int first, boolean adjoint) {
    if (isTrap(first)) {
      return false;
    }
    double share = (double) (blockEnd[first] - first) / order.length;
    int before = adjoint ? order.length - blockEnd[first] : first;
    effort.startBlock((double) before / order.length, share);
    try {
      return solver(first).solve(local, adjoint);
    } catch (NotConvergedException failure) {
      List<String> stations = namesOf(first);
      throw new NotConvergedException(
          "the flows among " + Text.names(stations) + " " + failure.getMessage(), stations);
    }
  }

  /** Copies a block's values to the workspace, and tells whether any is not 0. */
  private boolean gather(double[] values, int first, int end) {
    if (local.length < end - first) {
      local = new double[end - first];
    }
    boolean any = false;
    for (int place = first; place < end; place++) {
      local[place - first] = values[order[place]];
      any |= local[place - first] != 0;
    }
    return any;
  }

  private double magnitude(int size) {
    double sum = 0;
    for (int index = 0; index < size; index++) {
      sum += Math.abs(local[index]);
    }
    return sum;
  }

  private boolean isAmplified(int first, int end, double inflow) {
    double created = 0;
    for (int place = first; place < end; place++) {
      created += Math.abs(local[place - first]) * Math.max(0, -leaving(order[place], end));
    }
    return !(created <= MOST_AMPLIFICATION * inflow);
  }

  /** Returns the chance that a node's customer leaves the block that ends at the given place. */
  private double leaving(int node, int end) {
    double sum = matrix.exit()[node];
    for (int move = matrix.start()[node]; move < matrix.start()[node + 1]; move++) {
      if (position[matrix.target()[move]] >= end) {
        sum += matrix.probability()[move];
      }
    }
    return sum;
  }

  private void feed(int node, int end, double[] values) {
    for (int move = matrix.start()[node]; move < matrix.start()[node + 1]; move++) {
      int next = matrix.target()[move];
      if (position[next] >= end) {
        values[next] += values[node] * matrix.probability()[move];
      }
    }
  }

  private double collect(int node, int end, double[] values) {
    double sum = 0;
    for (int move = matrix.start()[node]; move < matrix.start()[node + 1]; move++) {
      int next = matrix.target()[move];
      if (position[next] >= end) {
        sum += matrix.probability()[move] * values[next];
      }
    }
    return sum;
  }

  private BlockSolver solver(int first) {
    BlockSolver solver = solvers[first];
    if (solver == null) {
      solver = LargeBlock.solverOf(extract(first, blockEnd[first]), effort, true);
      solvers[first] = solver;
    }
    return solver;
  }

  /** Copies a block, dropping its diagonal and counting moves to later blocks as exits. */
  private Transitions extract(int first, int end) {
    int[] start = matrix.start();
    int[] target = matrix.target();
    double[] probability = matrix.probability();
    int room = 0;
    for (int place = first; place < end; place++) {
      room += start[order[place] + 1] - start[order[place]];
    }
    int size = end - first;
    int[] newStart = new int[size + 1];
    int[] newTarget = new int[room];
    double[] newProbability = new double[room];
    double[] newExit = new double[size];
    int count = 0;
    for (int place = first; place < end; place++) {
      int node = order[place];
      double exit = matrix.exit()[node];
      for (int move = start[node], last = start[node + 1]; move < last; move++) {
        int next = position[target[move]];
        if (next >= end) {
          exit += probability[move];
          feedsLater[place] = true;
        } else if (next != place) {
          newTarget[count] = next - first;
          newProbability[count++] = probability[move];
        }
      }
      newExit[place - first] = exit;
      newStart[place - first + 1] = count;
    }
    return new Transitions(newStart, newTarget, newProbability, newExit);
  }

  private boolean isTrap(int first) {
    for (int place = first; place < blockEnd[first]; place++) {
      if (leaving(order[place], blockEnd[first]) != 0) {
        return false;
      }
    }
    return true;
  }

  private boolean createsFlow(int first) {
    return Arrays.stream(order, first, blockEnd[first]).anyMatch(node -> matrix.exit()[node] < 0);
  }

  private UnstableException unbounded(int first) {
    List<String> stations = namesOf(first);
    String cause;
    if (createsFlow(first)) {
      cause = "flow multipliers make the flow through %s grow without bound";
    } else if (isTrap(first)) {
      cause = "there is no way out of %s, so the customers who get there pile up for ever";
    } else {
      cause = "customers leave %s so rarely that the flow there is beyond the range of a double";
    }
    return new UnstableException(cause.replace("%s", Text.names(stations)), stations);
  }

  private List<String> namesOf(int first) {
    return Arrays.stream(order, first, blockEnd[first])
        .sorted()
        .mapToObj(names)
        .distinct()
        .toList();
  }
}
