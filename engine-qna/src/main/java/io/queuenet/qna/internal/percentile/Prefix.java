package io.queuenet.qna.internal.percentile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The start of a journey, up to the node that it is about to enter; -1 if it has ended. */
final class Prefix {
  final @Nullable Prefix before;
  final int node;
  final double chance;

  Prefix(@Nullable Prefix before, int node, double chance) {
    this.before = before;
    this.node = node;
    this.chance = chance;
  }

  /** Returns the visits already made. */
  List<Visit> path(JourneyGraph graph, Visits visits) {
    List<Visit> path = new ArrayList<>();
    for (Prefix step = before; step != null; step = step.before) {
      if (graph.stop()[step.node] >= 0) {
        path.add(visits.at(graph.stop()[step.node]));
      }
    }
    Collections.reverse(path);
    return path;
  }
}
