package io.queuenet.systems.internal.flow;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the customers of each visit come from. Arrays and lists are by visit.
 *
 * @param outside the rate from outside
 * @param outsideExcess the sum, over the streams from outside, of rate × (SCV − 1)
 * @param untraced the rate that comes by a way that is not followed, and is taken as Poisson:
 *     between the stations of a path given by visits, or through an empty operation
 */
public record Moves(
    List<List<Move>> into, double[] outside, double[] outsideExcess, double[] untraced) {
  private static final double ROUNDING = 1e-9;

  /** The flow from one visit straight to another. */
  public record Move(int from, double rate) {}

  /** Collects the moves from the stages, parts first. */
  public static final class Builder {
    private final Stages stages;
    private final List<List<Move>> into = new ArrayList<>();

    // By stage, the chance of each visit to be the first of a run, and the last of a finished one.
    private final List<Int2DoubleMap> first = new ArrayList<>();
    private final List<Int2DoubleMap> last = new ArrayList<>();

    Builder(Stages stages) {
      this.stages = stages;
      for (int at = 0; at < stages.count(); at++) {
        if (at < stages.visits().size()) {
          into.add(new ArrayList<>());
          first.add(Int2DoubleMaps.singleton(at, 1));
          last.add(first.get(at));
        } else {
          first.add(new Int2DoubleLinkedOpenHashMap(1));
          last.add(new Int2DoubleLinkedOpenHashMap(1));
        }
      }
    }

    void begins(int stage, int part, double chance) {
      mix(first.get(stage), first.get(part), chance);
    }

    void ends(int stage, int part, double chance) {
      mix(last.get(stage), last.get(part), chance);
    }

    private static void mix(Int2DoubleMap whole, Int2DoubleMap part, double chance) {
      if (chance > 0) {
        for (Int2DoubleMap.Entry entry : part.int2DoubleEntrySet()) {
          whole.mergeDouble(entry.getIntKey(), chance * entry.getDoubleValue(), Double::sum);
        }
      }
    }

    void between(int from, int to, double rate) {
      for (Int2DoubleMap.Entry end : last.get(from).int2DoubleEntrySet()) {
        for (Int2DoubleMap.Entry start : first.get(to).int2DoubleEntrySet()) {
          double flow = rate * end.getDoubleValue() * start.getDoubleValue();
          if (flow > 0) {
            into.get(start.getIntKey()).add(new Move(end.getIntKey(), flow));
          }
        }
      }
    }

    Moves build(double[] rate) {
      double[] outside = new double[into.size()];
      double[] excess = new double[into.size()];
      for (Stages.Source source : stages.sources()) {
        for (Int2DoubleMap.Entry start : first.get(source.stage()).int2DoubleEntrySet()) {
          double share = start.getDoubleValue();
          outside[start.getIntKey()] += source.rate() * share;
          excess[start.getIntKey()] += source.rate() * share * share * (source.scv() - 1);
        }
      }
      double[] untraced = new double[into.size()];
      for (int visit = 0; visit < untraced.length; visit++) {
        double rest = rate[visit] - outside[visit];
        for (Move move : into.get(visit)) {
          rest -= move.rate();
        }
        untraced[visit] = rest > ROUNDING * rate[visit] ? rest : 0;
      }
      return new Moves(into, outside, excess, untraced);
    }
  }
}
