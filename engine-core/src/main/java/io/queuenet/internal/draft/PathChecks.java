package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.Range;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Names;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Checks that the names on a class's or an operation's path exist, and that its numbers fit. */
final class PathChecks {
  private final NetworkDraft network;
  private final Names stationNames;
  private final Problems problems;
  private final Map<Integer, String> unknownNames = new HashMap<>();

  PathChecks(NetworkDraft network, Names stationNames, Problems problems) {
    this.network = network;
    this.stationNames = stationNames;
    this.problems = problems;
  }

  /** Checks all but a class's arrivals; {@code listKey} is the key of its list of nodes. */
  void check(PathDraft draft, String listKey) {
    checkNumbers(draft.numbers, draft::place);
    checkEntries(draft, Attribute.VISITS);
    checkEntries(draft, Attribute.ROW_BALANCING);
    checkKnown(draft.place(listKey), draft.route);
    for (int row = 0; row < draft.routingRows.size(); row++) {
      int from = draft.routingRows.getInt(row);
      if (network.node(from) < 0) {
        problems.add(draft.place("routing." + network.symbolName(from)), unknown(from));
      }
    }
    for (int move = 0; move < draft.moveSources.size(); move++) {
      int from = draft.moveSources.getInt(move);
      checkMove(draft, "routing", from, draft.moveTargets.key(move), draft.moveTargets.value(move));
    }
    for (PathDraft.Switch change : draft.switches) {
      checkMove(draft, "switches", change.from(), change.to(), change.probability());
    }
    if (draft.byStation(Attribute.ROW_BALANCING).size() > 0) {
      checkBalancedRows(draft);
    }
  }

  void checkNumbers(Map<Attribute, Double> numbers, UnaryOperator<String> placeOfKey) {
    numbers.forEach(
        (attribute, value) -> {
          if (!attribute.range().contains(value)) {
            problems.add(
                placeOfKey.apply(attribute.toString()), attribute.range().complaint(value));
          }
        });
  }

  void checkKnown(String place, int... symbols) {
    for (int symbol : symbols) {
      if (network.node(symbol) < 0) {
        problems.add(place, unknown(symbol));
      }
    }
  }

  /** Returns the symbols that have an entry. */
  IntOpenHashSet checkEntries(PathDraft draft, Attribute attribute) {
    String key = attribute.toString();
    IntOpenHashSet seen = new IntOpenHashSet(draft.byStation(attribute).size());
    draft
        .byStation(attribute)
        .forEach(
            (symbol, value) -> {
              boolean repeated = !seen.add(symbol);
              if (network.node(symbol) < 0) {
                problems.add(draft.place(key + "." + network.symbolName(symbol)), unknown(symbol));
              } else if (repeated) {
                add(draft, key, symbol, "is given twice");
              } else if (!attribute.range().contains(value)) {
                add(draft, key, symbol, attribute.range().complaint(value));
              }
            });
    return seen;
  }

  private void checkBalancedRows(PathDraft draft) {
    IntOpenHashSet rows = new IntOpenHashSet(draft.moveSources);
    draft.switches.forEach(change -> rows.add(change.from()));
    draft
        .byStation(Attribute.ROW_BALANCING)
        .forEach(
            (symbol, policy) -> {
              if (network.node(symbol) >= 0 && !rows.contains(symbol)) {
                add(
                    draft,
                    "balancing",
                    symbol,
                    "picks among the targets of a routing row, and there is none from here");
              }
            });
  }

  private void checkMove(PathDraft draft, String key, int from, int to, double probability) {
    // A lone probability a rounding error above 1 is left to the check of its row's sum.
    boolean fits = probability >= 0 && probability <= 1 + RoutingLayout.SILENT_ROUNDING;
    if (network.node(from) >= 0 && network.node(to) >= 0 && fits) {
      return;
    }
    String row = draft.place(key + "." + network.symbolName(from));
    String place = row + "." + network.symbolName(to);
    if (network.node(from) < 0) {
      problems.add(row, unknown(from));
    } else if (network.node(to) < 0) {
      problems.add(place, unknown(to));
    } else {
      problems.add(place, Range.PROBABILITY.complaint(probability), network.symbolName(from));
    }
  }

  private String unknown(int symbol) {
    // A spelling hint costs a pass over all the stations, and a bad name may recur often.
    return unknownNames.computeIfAbsent(
        symbol,
        unused -> {
          if (network.resourceNames().contains(network.symbolName(symbol))) {
            return "'"
                + network.symbolName(symbol)
                + "' is a resource; name an operation that holds it";
          }
          if (network.operations().isEmpty()) {
            return stationNames.missing("station", network.symbolName(symbol));
          }
          List<String> known = new ArrayList<>(stationNames);
          network.operations().forEach(operation -> known.add(operation.name));
          return Names.of(known).missing("station or operation", network.symbolName(symbol));
        });
  }

  void add(PathDraft draft, String key, int symbol, String cause) {
    String station = network.symbolName(symbol);
    problems.add(draft.place(key + "." + station), cause, station);
  }

  void forbid(boolean condition, PathDraft draft, String key, String cause) {
    if (condition) {
      problems.add(draft.place(key), cause);
    }
  }
}
