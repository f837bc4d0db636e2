package io.queuenet.internal.draft;

import io.queuenet.internal.Problems;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Columns;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.FlatOperation.Body;
import io.queuenet.internal.model.Names;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.Resources;
import io.queuenet.model.Warning;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Numbers the calls of a checked draft's operations, and refuses recursion. Takes linear time. */
final class OperationLayout implements RoutingLayout.Rows {
  private final NetworkDraft network;
  private final List<OperationDraft> drafts;
  private final Problems problems;
  private final int[] start;
  private final int[] caller;
  private final int[] callee;

  private OperationLayout(NetworkDraft network, Problems problems) {
    this.network = network;
    this.drafts = network.operations();
    this.problems = problems;
    start = new int[drafts.size() + 1];
    IntArrayList nodes = new IntArrayList();
    for (int index = 0; index < drafts.size(); index++) {
      symbols(drafts.get(index)).map(network::node).sorted().distinct().forEach(nodes::add);
      start[index + 1] = nodes.size();
    }
    callee = nodes.toIntArray();
    caller = new int[callee.length];
    for (int index = 0; index < drafts.size(); index++) {
      Arrays.fill(caller, start[index], start[index + 1], index);
    }
  }

  static Operations of(
      NetworkDraft network, Names resources, Problems problems, List<Warning> warnings) {
    return network.operations().isEmpty()
        ? Operations.NONE
        : new OperationLayout(network, problems).layOut(resources, warnings);
  }

  static Resources resources(NetworkDraft network, Names names, Names classNames) {
    List<ResourceDraft> drafts = network.resources();
    List<Resources.Region> regions = new ArrayList<>();
    for (ResourceDraft draft : drafts) {
      IntStream nodes = draft.region == null ? IntStream.empty() : Arrays.stream(draft.region);
      IntStream classes =
          Objects.requireNonNullElse(draft.classes, List.<String>of()).stream()
              .mapToInt(classNames::find);
      regions.add(
          new Resources.Region(
              nodes.map(network::node).sorted().distinct().toArray(),
              classes.sorted().distinct().toArray()));
    }
    Columns columns =
        Columns.of(
            Resources.ATTRIBUTES,
            drafts.size(),
            key ->
                drafts.stream()
                    .mapToDouble(draft -> draft.numbers.getOrDefault(key, key.defaultValue()))
                    .toArray());
    return new Resources(names, columns, List.copyOf(regions));
  }

  private static IntStream symbols(OperationDraft draft) {
    IntStream.Builder symbols = IntStream.builder();
    Arrays.stream(draft.route).forEach(symbols);
    draft.byStation(Attribute.VISITS).forEach((symbol, visits) -> symbols.add(symbol));
    for (int move = 0; move < draft.moveSources.size(); move++) {
      if (draft.moveTargets.value(move) > 0) {
        symbols.add(draft.moveSources.getInt(move)).add(draft.moveTargets.key(move));
      }
    }
    return symbols.build();
  }

  private Operations layOut(Names resources, List<Warning> warnings) {
    List<FlatOperation> list = new ArrayList<>();
    for (int index = 0; index < drafts.size(); index++) {
      OperationDraft draft = drafts.get(index);
      int owner = index;
      int[] sequence =
          Arrays.stream(draft.route).map(symbol -> row(owner, network.node(symbol))).toArray();
      int hold = draft.hold == null ? -1 : resources.find(draft.hold);
      list.add(new FlatOperation(draft.body(), start[index], start[index + 1], sequence, hold));
    }
    return new Operations(
        Names.of(drafts.stream().map(PathDraft::name).toList()),
        List.copyOf(list),
        Columns.of(
            Operations.ATTRIBUTES,
            drafts.size(),
            attribute -> drafts.stream().mapToDouble(draft -> draft.get(attribute)).toArray()),
        callee,
        Columns.of(Operations.CALL_ATTRIBUTES, callee.length, attribute -> byCall(attribute, list)),
        new RoutingLayout(network, this, problems).toTransitions(warnings),
        callersFirst());
  }

  private double[] byCall(Attribute attribute, List<FlatOperation> list) {
    double[] column = new double[callee.length];
    for (int index = 0; index < drafts.size(); index++) {
      int owner = index;
      drafts
          .get(index)
          .byStation(attribute)
          .forEach(
              (symbol, value) -> {
                int call = row(owner, network.node(symbol));
                if (call >= 0) {
                  column[call] = value;
                }
              });
      if (attribute == Attribute.VISITS && list.get(index).body() != Body.ROUTING) {
        Arrays.stream(list.get(index).sequence()).forEach(call -> column[call]++);
      }
    }
    return column;
  }

  /** Kahn's topological sort, which leaves out what lies on or behind a cycle. */
  private int[] callersFirst() {
    int stations = network.stations().count();
    int[] callers = new int[drafts.size()];
    Arrays.stream(callee)
        .filter(node -> node >= stations)
        .forEach(node -> callers[node - stations]++);
    IntArrayList order =
        IntArrayList.toList(IntStream.range(0, callers.length).filter(at -> callers[at] == 0));
    int[] depth = new int[drafts.size()];
    for (int next = 0; next < order.size(); next++) {
      int index = order.getInt(next);
      if (depth[index] == Operations.DEEPEST_NESTING) {
        problems.add(
            drafts.get(index).place(""),
            "lies within " + Operations.DEEPEST_NESTING + " other operations, which is too deep");
      }
      for (int call = start[index]; call < start[index + 1]; call++) {
        int called = callee[call] - stations;
        if (called >= 0) {
          depth[called] = Math.max(depth[called], depth[index] + 1);
          if (--callers[called] == 0) {
            order.add(called);
          }
        }
      }
    }
    if (order.size() < drafts.size()) {
      reportCycle(callers);
    }
    return order.toIntArray();
  }

  /** Every operation that was left out has a caller that was too, so going up ends in a cycle. */
  private void reportCycle(int[] callersLeft) {
    int stations = network.stations().count();
    int[] above = new int[drafts.size()];
    int at = 0;
    for (int call = callee.length - 1; call >= 0; call--) {
      if (callee[call] >= stations && callersLeft[caller[call]] > 0) {
        at = callee[call] - stations;
        above[at] = caller[call];
      }
    }
    for (BitSet seen = new BitSet(); !seen.get(at); at = above[at]) {
      seen.set(at);
    }
    List<String> between = new ArrayList<>();
    for (int other = above[at]; other != at; other = above[other]) {
      between.add(drafts.get(other).name);
    }
    Collections.reverse(between);
    problems.add(
        drafts.get(at).place(""),
        "calls itself"
            + (between.isEmpty() ? "" : " by way of " + Text.names(between))
            + "; an operation cannot be recursive, so repeat work with a loop in its routing");
  }

  @Override
  public List<? extends PathDraft> owners() {
    return drafts;
  }

  @Override
  public int count() {
    return callee.length;
  }

  @Override
  public int row(int owner, int node) {
    return Arrays.binarySearch(callee, start[owner], start[owner + 1], node);
  }

  @Override
  public int owner(int row) {
    return caller[row];
  }

  @Override
  public int node(int row) {
    return callee[row];
  }

  @Override
  public boolean mustMoveOn(int row) {
    return false;
  }
}
