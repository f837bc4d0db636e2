package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.Range;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Transitions;
import io.queuenet.model.Warning;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sorts a checked draft's moves into rows, and settles what each row sums to. */
final class RoutingLayout {
  /** A row this far over 1, or a closed class's row this far under, is rescaled without a word. */
  static final double SILENT_ROUNDING = 1e-9;

  /** What computing probabilities in doubles can lose; a smaller exit is no way out. */
  private static final double BINARY_ROUNDING = 4 * Math.ulp(1.0);

  /** What typing one probability to three decimals can lose. */
  private static final double TYPED_ROUNDING = 0.0005;

  private static final int MOST_ROUNDED_ENTRIES = 10;

  private final NetworkDraft network;
  private final Rows layout;
  private final Problems problems;
  private final List<String> rescaled = new ArrayList<>();

  /** The stops of all classes, or the calls of all operations. */
  interface Rows {
    List<? extends PathDraft> owners();

    int count();

    /** Returns an owner's row at a node, or a negative number. */
    int row(int owner, int node);

    int owner(int row);

    int node(int row);

    /** Tells whether a row's customers are routed and can never leave. */
    boolean mustMoveOn(int row);

    /** Returns the owner that a switch leads to. */
    default int ownerNamed(String name) {
      throw new AssertionError("only classes switch");
    }
  }

  private interface MoveAction {
    void accept(int from, int to, double probability);
  }

  RoutingLayout(NetworkDraft network, Rows layout, Problems problems) {
    this.network = network;
    this.layout = layout;
    this.problems = problems;
  }

  /** Finds the rows that are plainly wrong in a draft too faulty to be laid out. */
  static void checkSumsAlone(NetworkDraft network, Problems problems) {
    double slack = MOST_ROUNDED_ENTRIES * TYPED_ROUNDING + SILENT_ROUNDING;
    for (ClassDraft draft : network.classes()) {
      Int2DoubleOpenHashMap sums = new Int2DoubleOpenHashMap();
      for (int move = 0; move < draft.moveSources.size(); move++) {
        sums.addTo(draft.moveSources.getInt(move), probabilityOrNaN(draft.moveTargets.value(move)));
      }
      for (PathDraft.Switch change : draft.switches) {
        sums.addTo(change.from(), probabilityOrNaN(change.probability()));
      }
      for (int from : sums.keySet().intStream().sorted().toArray()) {
        double sum = sums.get(from);
        boolean leaks = draft.isClosed() && sum > 0 && sum < 1 - slack;
        if (network.node(from) >= 0 && (leaks || sum > 1 + slack)) {
          String station = network.symbolName(from);
          problems.add(draft.place("routing." + station), wrongSum(sum), station);
        }
      }
    }
  }

  private static double probabilityOrNaN(double value) {
    return Range.PROBABILITY.contains(value) ? value : Double.NaN;
  }

  private static String wrongSum(double sum) {
    return "the probabilities sum to "
        + Text.number(sum, 10)
        + (sum > 1 ? ", more than 1" : ", but a closed class cannot leave");
  }

  Transitions toTransitions(List<Warning> warnings) {
    int size = layout.count();
    int[] start = new int[size + 1];
    forEachMove((from, to, probability) -> start[from + 1]++);
    for (int stop = 0; stop < size; stop++) {
      start[stop + 1] += start[stop];
    }
    Transitions rows =
        new Transitions(start, new int[start[size]], new double[start[size]], new double[size]);
    int[] next = start.clone();
    forEachMove(
        (from, to, probability) -> {
          rows.target()[next[from]] = to;
          rows.probability()[next[from]++] = probability;
        });
    int[] lastRow = new int[size];
    Arrays.fill(lastRow, -1);
    for (int stop = 0; stop < size; stop++) {
      checkDistinct(rows, stop, lastRow);
      settle(rows, stop);
    }
    if (!rescaled.isEmpty()) {
      warnings.add(
          WarningCode.INPUT_ADJUSTED.at(
              rescaled,
              "the routing probabilities from "
                  + Text.names(rescaled.stream().distinct().toList())
                  + " sum to nearly 1 and were rescaled to 1"));
    }
    return rows;
  }

  private void forEachMove(MoveAction action) {
    for (int index = 0; index < layout.owners().size(); index++) {
      PathDraft draft = layout.owners().get(index);
      for (int move = 0; move < draft.moveSources.size(); move++) {
        double probability = draft.moveTargets.value(move);
        if (probability > 0) {
          int from = stop(index, draft.moveSources.getInt(move));
          action.accept(from, stop(index, draft.moveTargets.key(move)), probability);
        }
      }
      for (PathDraft.Switch change : draft.switches) {
        if (change.probability() > 0) {
          int to = stop(layout.ownerNamed(change.newClass()), change.to());
          action.accept(stop(index, change.from()), to, change.probability());
        }
      }
    }
  }

  private int stop(int owner, int symbol) {
    return layout.row(owner, network.node(symbol));
  }

  private void checkDistinct(Transitions rows, int stop, int[] lastRow) {
    for (int move = rows.start()[stop]; move < rows.start()[stop + 1]; move++) {
      int target = rows.target()[move];
      if (lastRow[target] == stop) {
        reject(stop, "the move to '" + nodeName(target) + "' is given twice");
      }
      lastRow[target] = stop;
    }
  }

  private void settle(Transitions rows, int stop) {
    int first = rows.start()[stop];
    int end = rows.start()[stop + 1];
    double exit = lackOfOne(rows.probability(), first, end);
    if (Math.abs(exit) <= BINARY_ROUNDING) {
      return;
    }
    if (exit > 0 && !layout.mustMoveOn(stop)) {
      rows.exit()[stop] = exit;
      return;
    }
    int roundedEntries = end - first < 2 ? 0 : Math.min(end - first, MOST_ROUNDED_ENTRIES);
    if (Math.abs(exit) > roundedEntries * TYPED_ROUNDING + SILENT_ROUNDING) {
      reject(stop, wrongSum(1 - exit));
      return;
    }
    for (int move = first; move < end; move++) {
      rows.probability()[move] /= 1 - exit;
    }
    if (Math.abs(exit) > SILENT_ROUNDING) {
      rescaled.add(nodeName(stop));
    }
  }

  /** Subtracts with Neumaier's compensation: where customers rarely leave, every digit counts. */
  private static double lackOfOne(double[] probability, int first, int end) {
    double rest = 1;
    double lost = 0;
    for (int move = first; move < end; move++) {
      double term = -probability[move];
      double sum = rest + term;
      lost += Math.abs(rest) >= Math.abs(term) ? (rest - sum) + term : (term - sum) + rest;
      rest = sum;
    }
    return rest + lost;
  }

  private void reject(int stop, String cause) {
    String station = nodeName(stop);
    problems.add(
        layout.owners().get(layout.owner(stop)).place("routing." + station), cause, station);
  }

  private String nodeName(int stop) {
    return network.nodeName(layout.node(stop));
  }
}
