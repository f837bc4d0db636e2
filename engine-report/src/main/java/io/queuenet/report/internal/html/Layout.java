package io.queuenet.report.internal.html;

import io.queuenet.report.internal.html.FlowGraph.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sets nodes in columns by their distance from an entry, and callees to the right of callers. */
final class Layout {
  static final int COLUMNS = 6;

  /** A call graph may be wider, since an arrow that wraps round hides who calls whom. */
  private static final int CALL_COLUMNS = 8;

  private final List<Edge> edges;
  private final Map<Integer, Integer> columns = new LinkedHashMap<>();
  private final int[] filled = new int[COLUMNS];

  private Layout(FlowGraph graph) {
    edges = new ArrayList<>(graph.flows().keySet());
    edges.addAll(graph.calls());
  }

  static Map<Integer, Box> of(FlowGraph graph) {
    Layout layout = new Layout(graph);
    // In a part cut from a large network nearly every station may be an entry.
    layout.spread(graph.entries().size() <= COLUMNS ? List.copyOf(graph.entries()) : List.of(), 0);
    for (Edge call : graph.calls()) {
      if (!layout.columns.containsKey(call.from())
          && graph.calls().stream().noneMatch(other -> other.to() == call.from())) {
        layout.spread(List.of(call.from()), 0);
      }
    }
    for (int node : graph.nodes()) {
      if (!layout.columns.containsKey(node)) {
        layout.spread(List.of(node), layout.emptiestColumn());
      }
    }
    // No operation reaches itself, so one pass for each node settles the longest chain of calls.
    for (int pass = 0; pass < graph.nodes().size(); pass++) {
      for (Edge call : graph.calls()) {
        layout.columns.merge(call.to(), layout.column(call.from()) + 1, Math::max);
      }
    }
    int[] rows = new int[CALL_COLUMNS];
    Map<Integer, Box> boxes = new HashMap<>();
    layout.columns.forEach(
        (node, depth) ->
            boxes.put(node, new Box(depth % CALL_COLUMNS, rows[depth % CALL_COLUMNS]++)));
    return boxes;
  }

  private void spread(List<Integer> roots, int firstColumn) {
    Deque<Integer> waiting = new ArrayDeque<>(roots);
    roots.forEach(root -> place(root, firstColumn));
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      for (Edge edge : edges) {
        if (edge.from() == node && !columns.containsKey(edge.to())) {
          place(edge.to(), (column(node) + 1) % COLUMNS);
          waiting.add(edge.to());
        }
      }
    }
  }

  private int emptiestColumn() {
    int emptiest = 0;
    for (int column = 1; column < COLUMNS; column++) {
      emptiest = filled[column] < filled[emptiest] ? column : emptiest;
    }
    return emptiest;
  }

  private void place(int node, int column) {
    columns.put(node, column);
    filled[column]++;
  }

  private int column(int node) {
    return Objects.requireNonNull(columns.get(node));
  }
}
