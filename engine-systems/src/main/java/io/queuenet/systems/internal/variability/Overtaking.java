package io.queuenet.systems.internal.variability;

import io.queuenet.systems.internal.flow.CarriedFlows;
import io.queuenet.systems.internal.flow.Moves;
import io.queuenet.systems.internal.flow.Stages;
import io.queuenet.systems.internal.station.Mix;
import io.queuenet.systems.internal.station.Performance;
import io.queuenet.systems.internal.station.Site;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What priorities at one station do to the queues that follow it.
 *
 * <p>While a station has a backlog, each unit of work that it does for anyone holds back some of
 * the customers in line, and with them r units of work bound for the next station. A kind with
 * service S that brings y there then adds E(y − rS)² to the variance of that station's input. In
 * order of arrival r is the ratio over all kinds; under priorities, over the lowest level in line.
 * The difference scales the next station's wait, as far as the backlog outlasts its memory.
 */
public final class Overtaking {
  private final Stages stages;
  private final List<Site> sites;
  private final CarriedFlows flows;

  public Overtaking(Stages stages, List<Site> sites, CarriedFlows flows) {
    this.stages = stages;
    this.sites = sites;
    this.flows = flows;
  }

  /** Returns the factor on a station's wait, which is 1 unless a priority queue feeds it. */
  public double factor(int station, double arrivalScv) {
    Site site = sites.get(station);
    Mix own = served(site);
    // By feeding visit, the work that each of its customers brings.
    Int2DoubleMap brought = new Int2DoubleLinkedOpenHashMap();
    BitSet feeders = new BitSet();
    for (int kind = 0; kind < site.kinds(); kind++) {
      for (Moves.Move move : flows.moves().into().get(site.visits()[kind])) {
        int from = stages.visits().get(move.from()).station();
        if (from != station) {
          double share = move.rate() / flows.finishing(move.from());
          brought.mergeDouble(move.from(), share * site.occupation()[kind].mean(), Double::sum);
          feeders.set(from);
        }
      }
    }
    double variance = own.work() * own.mean() * (Math.max(1, arrivalScv) + own.scv());
    double added =
        feeders.stream()
            .mapToObj(sites::get)
            .filter(feeder -> feeder.levels() > 1 && !feeder.loses() && !feeder.isDelay())
            .mapToDouble(feeder -> added(feeder, brought, memory(site, own)))
            .sum();
    if (added == 0 || variance == 0) {
      return 1;
    }
    return added > 0 ? 1 + added / variance : 1 / (1 - added / variance);
  }

  private Mix served(Site site) {
    return site.mix(Arrays.stream(site.visits()).mapToDouble(flows::finishing).toArray());
  }

  private static double memory(Site site, Mix mix) {
    return Performance.Outflow.unlimited(site.allServers(), mix.work())
        .memory(site.allServers(), mix.mean());
  }

  private double added(Site feeder, Int2DoubleMap brought, double span) {
    double[] work = new double[feeder.levels()];
    double[] sent = new double[feeder.levels()];
    double cross = 0;
    for (int kind = 0; kind < feeder.kinds(); kind++) {
      double rate = flows.finishing(feeder.visits()[kind]);
      double onward = brought.get(feeder.visits()[kind]);
      work[feeder.level()[kind]] += rate * feeder.occupation()[kind].mean();
      sent[feeder.level()[kind]] += rate * onward;
      cross += rate * onward * feeder.occupation()[kind].mean();
    }
    Mix all = served(feeder);
    double inOrder = Arrays.stream(sent).sum() / all.work();
    double added = 0;
    double higher = all.work();
    double noneLower = 1;
    for (int level = work.length - 1; level >= 0; level--) {
      higher -= work[level];
      if (work[level] > 0) {
        double inLine = work[level] / (feeder.allServers() - higher);
        double ratio = sent[level] / work[level];
        added +=
            noneLower * inLine * (ratio - inOrder) * ((ratio + inOrder) * all.second() - 2 * cross);
        noneLower *= 1 - inLine;
      }
    }
    double memory = memory(feeder, all);
    double backlog = Performance.Outflow.unlimited(feeder.allServers(), all.work()).backlog();
    return added == 0 ? 0 : added * backlog * memory / (memory + span);
  }
}
