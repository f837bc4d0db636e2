package io.queuenet.qna.internal.percentile;

import io.queuenet.internal.Execution;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Transitions;
import io.queuenet.internal.time.Time;
import io.queuenet.result.TimeDistribution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The time end to end, as a mixture over paths. The likeliest are listed, each with its own {@link
 * PathTime}, and a {@link JourneySample} stands in for the rest. Beyond two traffic solves that all
 * classes share, the cost is bounded whatever the size of the network.
 */
public final class Journeys {
  private static final int MOST_PREFIXES = 8192;
  private static final int MOST_EXACT_PATHS = 1024;
  private static final int MOST_APPROXIMATE_PATHS = 24;

  /** Percentiles cost in proportion to the visits on all listed paths together. */
  private static final int MOST_LISTED_VISITS = 8192;

  private final Visits visits;
  private final FlatNetwork network;
  private @Nullable Onward wholeJourneys;
  private @Nullable Onward stays;

  public Journeys(Visits visits) {
    this.visits = visits;
    this.network = visits.result().network();
  }

  /** Returns the time of one class or of {@link Visits#ALL_CLASSES}. */
  public TimeDistribution of(int classIndex) {
    Onward onward = onward(classIndex);
    JourneyGraph graph = onward.graph();
    int start = graph.start(classIndex);
    Queue<Prefix> open = new PriorityQueue<>(Comparator.comparingDouble(prefix -> -prefix.chance));
    open.add(new Prefix(null, start, 1));
    Mixture mixture = new Mixture();
    boolean exact = listLikeliest(graph, open, mixture) && !assumesCounts(classIndex);
    if (!open.isEmpty()) {
      new JourneySample(onward, visits).addTo(mixture, new ArrayList<>(open));
    }
    return mixture.toTime(onward.mean()[start], onward.variance()[start], exact);
  }

  private synchronized Onward onward(int classIndex) {
    if (classIndex != Visits.ALL_CLASSES
        && network.classes().get(classIndex).workload() == FlatClass.Workload.SWITCHED) {
      if (stays == null) {
        stays = Onward.of(JourneyGraph.of(visits.result(), true), visits);
      }
      return stays;
    }
    if (wholeJourneys == null) {
      wholeJourneys = Onward.of(JourneyGraph.of(visits.result(), false), visits);
    }
    return wholeJourneys;
  }

  /** Moves paths from the open prefixes to the mixture. Tells whether that was all, and exact. */
  private boolean listLikeliest(JourneyGraph graph, Queue<Prefix> open, Mixture mixture) {
    Transitions moves = graph.moves();
    boolean exact = true;
    int prefixes = 0;
    int listedVisits = 0;
    while (!open.isEmpty()
        && mixture.size() < (exact ? MOST_EXACT_PATHS : MOST_APPROXIMATE_PATHS)
        && listedVisits < MOST_LISTED_VISITS) {
      int node = open.element().node;
      if (node < 0) {
        Execution.checkInterrupt();
        Prefix ended = open.remove();
        List<Visit> path = ended.path(graph, visits);
        listedVisits += path.size();
        Time time = visits.along(path, exact);
        exact = time.exact();
        mixture.add(ended.chance, time.least(), time::above);
        double independent = path.stream().mapToDouble(Visit::variance).sum();
        mixture.addReturnVariance(
            exact ? 0 : ended.chance * Math.max(0, time.variance() - independent));
      } else {
        prefixes += moves.start()[node + 1] - moves.start()[node];
        if (prefixes > MOST_PREFIXES) {
          break;
        }
        extend(moves, open.remove(), open);
      }
    }
    return exact && open.isEmpty();
  }

  private static void extend(Transitions moves, Prefix prefix, Queue<Prefix> open) {
    for (int move = moves.start()[prefix.node]; move < moves.start()[prefix.node + 1]; move++) {
      offer(
          open,
          new Prefix(prefix, moves.target()[move], prefix.chance * moves.probability()[move]));
    }
    offer(open, new Prefix(prefix, -1, prefix.chance * moves.exit()[prefix.node]));
  }

  private static void offer(Queue<Prefix> open, Prefix prefix) {
    if (prefix.chance > 0) {
      open.add(prefix);
    }
  }

  /** Mean visits to several stations do not say how many one customer makes. */
  private boolean assumesCounts(int classIndex) {
    List<FlatClass> classes =
        classIndex == Visits.ALL_CLASSES
            ? network.classes()
            : List.of(network.classes().get(classIndex));
    for (FlatClass owner : classes) {
      if (owner.path() == FlatClass.Path.VISITS && owner.endStop() - owner.firstStop() > 1) {
        return true;
      }
    }
    return false;
  }
}
