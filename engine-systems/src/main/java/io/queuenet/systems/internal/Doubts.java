package io.queuenet.systems.internal;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.model.Balancing;
import io.queuenet.model.Warning;
import io.queuenet.systems.internal.flow.CarriedFlows;
import io.queuenet.systems.internal.flow.Moves;
import io.queuenet.systems.internal.flow.Visit;
import io.queuenet.systems.internal.station.Mix;
import io.queuenet.systems.internal.station.Performance;
import io.queuenet.systems.internal.station.Site;
import io.queuenet.systems.internal.station.StationModel;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where the method is known to be weak, and where it is too weak for {@code auto}. The limits are
 * read off the study of systems.
 */
final class Doubts {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** The error in a flow after losses seldom exceeds this share. */
  private static final double FLOW_MARGIN = 0.05;

  /** A cause for doubt, with the sizes from which it brings a warning and an objection. */
  private enum Cause {
    MAGNIFIED_LOSS(0.85, NEVER, "a busy queue magnifies any error in the losses before it"),
    REFUSED_RETURNS(0.005, 0.01, "customers return at once to a place that they have just freed"),
    BURSTY_LOSS(2.5, 8, "bursts meet a limited line"),
    REGULAR_LOSS(0.6, 0.8, "nearly constant arrivals and services meet a limited line"),
    VARIABLE_POOL(4.5, 12, "several servers with very variable times share a limited line"),
    REPEATED_LOSS(0.05, 0.15, "a route passes more than once where many are lost"),
    BLIND_BALANCER(2.5, 6, "the balancer counts customers whose work varies widely"),
    UNEVEN_PRIORITIES(0.9, NEVER, "priorities are applied to arrivals far from Poisson"),
    RANKED_RETURNS(0.1, 0.25, "customers return at once to a priority queue"),
    REPEATED_STEPS(0.2, 0.45, "routes take several steps in a row at a busy station"),
    REPEATED_VARIABLE_STEPS(0.2, 0.45, "a route takes several very variable steps in a row");

    private final double weakFrom;
    private final double wrongFrom;
    private final String text;

    Cause(double weakFrom, double wrongFrom, String text) {
      this.weakFrom = weakFrom;
      this.wrongFrom = wrongFrom;
      this.text = text;
    }
  }

  private final Analysis analysis;
  private final Map<Cause, List<String>> weak = new EnumMap<>(Cause.class);
  private Optional<String> objection = Optional.empty();

  /** Examines the solved stations. */
  Doubts(Analysis analysis) {
    this.analysis = analysis;
    for (int station = 0; station < analysis.sites().size(); station++) {
      Site site = analysis.sites().get(station);
      if (!analysis.isExact() && !site.isDelay() && analysis.served(site).work() > 0) {
        examine(station, site);
        examineReturns(station, site);
      }
    }
  }

  /** Names a station that the estimated losses before it leave too near to overload to tell. */
  static Optional<String> nearOverload(Analysis analysis) {
    for (int station = 0; station < analysis.sites().size(); station++) {
      Site site = analysis.sites().get(station);
      double load = analysis.served(site).work() / site.allServers();
      double margin = FLOW_MARGIN * analysis.point().disturbanceBefore(station);
      if (!site.loses() && Math.abs(load - 1) < margin) {
        return Optional.of(at(site, "the load is within the error of the losses before it from 1"));
      }
    }
    return Optional.empty();
  }

  private static String at(Site site, String text) {
    return "at station '" + site.name() + "' " + text;
  }

  Optional<String> objection() {
    return objection;
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(analysis.inherited());
    weak.forEach(
        (cause, names) ->
            warnings.add(
                WarningCode.LOW_ACCURACY.at(
                    names,
                    "the figures at "
                        + Text.names(names)
                        + " are less certain than usual: "
                        + cause.text
                        + "; check them by simulation")));
    return warnings;
  }

  private void examine(int station, Site site) {
    Mix served = analysis.served(site);
    double arrivalScv = analysis.arrivalScv(station);
    if (!site.loses() && analysis.point().disturbanceBefore(station) > 0.5) {
      note(site, Cause.MAGNIFIED_LOSS, served.work() / site.allServers());
    }
    if (site.loses() && analysis.performances().get(station).outflow().elasticity() < 0.99) {
      note(site, Cause.BURSTY_LOSS, arrivalScv);
      double ownScv =
          site.balancing() == Balancing.ROUND_ROBIN ? arrivalScv / site.replicas() : arrivalScv;
      // The chain's arrivals cannot be constant, which shows most where there is no line.
      note(site, Cause.REGULAR_LOSS, 1 - ownScv - served.scv());
      if (site.servers() > 1 && site.capacity() > site.servers() && !site.shares()) {
        note(site, Cause.VARIABLE_POOL, served.scv());
      }
    }
    if (StationModel.looksAtQueues(site) && !site.shares()) {
      note(site, Cause.BLIND_BALANCER, served.scv());
    }
    if (site.levels() > 1) {
      note(site, Cause.UNEVEN_PRIORITIES, Math.abs(Math.log(arrivalScv)));
    }
  }

  /** One who has only just left does not find the station as it is on average. */
  private void examineReturns(int station, Site site) {
    CarriedFlows flows = analysis.flows();
    List<Visit> visits = analysis.stages().visits();
    double refused = 0;
    double mostReturning = 0;
    double repeated = 0;
    double mostRepeated = 0;
    double lostTwice = 0;
    Int2DoubleMap rateByClass = new Int2DoubleLinkedOpenHashMap();
    for (int visit : site.visits()) {
      rateByClass.mergeDouble(visits.get(visit).classIndex(), flows.rate()[visit], Double::sum);
    }
    for (int kind = 0; kind < site.kinds(); kind++) {
      int visit = site.visits()[kind];
      if (flows.rate()[visit] == 0) {
        continue;
      }
      double returning =
          flows.moves().into().get(visit).stream()
              .filter(move -> visits.get(move.from()).station() == station)
              .mapToDouble(Moves.Move::rate)
              .sum();
      int classIndex = visits.get(visit).classIndex();
      double share = returning / rateByClass.get(classIndex);
      Performance.Fate fate = analysis.performances().get(station).fates().get(kind);
      refused = Math.max(refused, share * fate.blocked());
      mostReturning = Math.max(mostReturning, share);
      FlatClass owner = analysis.network().classes().get(classIndex);
      if (owner.path() == FlatClass.Path.ROUTE) {
        repeated += returning;
        mostRepeated = Math.max(mostRepeated, share);
        if (rateByClass.get(classIndex) > owner.arrivalRate() * (1 + 1e-9)) {
          lostTwice = Math.max(lostTwice, 1 - fate.survival());
        }
      }
    }
    note(site, Cause.REFUSED_RETURNS, refused);
    note(site, Cause.REPEATED_LOSS, lostTwice);
    Mix served = analysis.served(site);
    if (site.levels() > 1 && site.servers() < 10) {
      note(site, Cause.RANKED_RETURNS, mostReturning);
    }
    if (served.scv() > 2 && site.allServers() < 10 && !site.loses() && !site.shares()) {
      note(site, Cause.REPEATED_VARIABLE_STEPS, mostRepeated);
    }
    if (served.work() > 0.5 * site.allServers() && !site.loses() && !site.shares()) {
      note(site, Cause.REPEATED_STEPS, repeated / served.rate());
    }
  }

  private void note(Site site, Cause cause, double size) {
    if (size > cause.weakFrom) {
      weak.computeIfAbsent(cause, key -> new ArrayList<>()).add(site.name());
    }
    if (size > cause.wrongFrom && objection.isEmpty()) {
      objection = Optional.of(at(site, cause.text));
    }
  }
}
