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
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measures each {@link Cause} at each station: where the method is weak, or too weak for auto. */
final class Doubts {
  /** The error in a flow after losses seldom exceeds this share. */
  private static final double FLOW_MARGIN = 0.05;

  /** A wrong verdict of overload costs the whole answer, so it must be this far beyond doubt. */
  private static final double OVERLOAD_MARGIN = 0.5;

  /** Losses between these shares are worth reading, and far enough out in a tail to be unsure. */
  private static final double NEGLIGIBLE_LOSS = 1e-7;

  private static final double COMMON_LOSS = 0.03;

  /** A station's model can spoil a class's figures only from these shares of its time or flow. */
  private static final double NOTABLE_WAIT = 0.2;

  private static final double NOTABLE_LOSS = 0.01;

  private final Analysis analysis;
  private final Map<Cause, List<String>> weak = new EnumMap<>(Cause.class);
  private final BitSet routed = new BitSet();
  private final double[] customersByClass;
  private final double[] scvByClass;
  private Optional<String> objection = Optional.empty();

  /** Examines the solved stations. */
  Doubts(Analysis analysis) {
    this.analysis = analysis;
    List<Company> companies =
        IntStream.range(0, analysis.sites().size())
            .mapToObj(at -> new Company(analysis, at))
            .toList();
    customersByClass = new double[analysis.network().classes().size()];
    companies.forEach(company -> company.addCustomers(customersByClass));
    scvByClass = analysis.stages().arrivalScvs();
    for (int index = 0; index < scvByClass.length; index++) {
      routed.set(index, analysis.stages().hasRoute(index));
    }
    for (int station = 0; station < analysis.sites().size(); station++) {
      Site site = analysis.sites().get(station);
      if (!analysis.isExact() && !site.isDelay() && analysis.served(site).work() > 0) {
        examine(station, site);
        examineReturns(station, site, companies.get(station));
        examineCompany(station, site, companies.get(station));
      }
    }
  }

  /** Names a station that the estimated losses before it leave too near to overload to tell. */
  static Optional<String> nearOverload(Analysis analysis) {
    for (int station = 0; station < analysis.sites().size(); station++) {
      Site site = analysis.sites().get(station);
      double load = analysis.served(site).work() / site.allServers();
      double margin =
          (load < 1 ? FLOW_MARGIN : OVERLOAD_MARGIN) * analysis.point().disturbanceBefore(station);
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

  /** The models take a station's kinds as one stream, with two moments. */
  private void examineCompany(int station, Site site, Company company) {
    Performance performance = analysis.performances().get(station);
    if (company.isFresh() && performance.exact()) {
      return;
    }
    Mix served = analysis.served(site);
    double times = company.timeRatio();
    double bursts = company.burstRatio(scvByClass);
    boolean waits = company.mostWaited(customersByClass) > NOTABLE_WAIT;
    boolean loses = company.mostLost() > NOTABLE_LOSS;
    boolean hasLine = site.capacity() > site.servers() && !site.shares();
    if (performance.fates().stream()
        .mapToDouble(fate -> fate.blocked() + fate.abandoned())
        .anyMatch(lost -> lost > NEGLIGIBLE_LOSS && lost < COMMON_LOSS)) {
      note(site, Cause.RARE_LOSS, 1);
    }
    if (waits) {
      note(site, site.levels() > 1 ? Cause.UNLIKE_RANKED_STREAMS : Cause.UNLIKE_STREAMS, bursts);
      note(site, Cause.STOPPED_POOL, site.stops() && site.servers() > 1 ? served.scv() : 0);
      note(site, Cause.UNLIKE_STREAMS_AND_TIMES, bursts > 1.2 ? times : 1);
    }
    if (waits || loses) {
      note(site, Cause.UNORDERED_VISITS, company.untracedShare());
    }
    if ((waits || loses) && hasLine) {
      note(site, site.levels() > 1 ? Cause.UNLIKE_LEVELS : Cause.UNLIKE_TIMES, times);
    }
    if (site.levels() > 1 && served.work() > 0.5 * site.allServers()) {
      note(site, Cause.BURSTY_PRIORITIES, company.burstiest(scvByClass));
    }
    if (loses) {
      note(site, Cause.UNLIKE_LOST_STREAMS, bursts);
      note(site, Cause.UNLIKE_PATIENCE, company.patienceRatio());
      note(site, Cause.QUICK_RETURNS, company.mostRefusedSoonAfter(customersByClass));
      note(site, Cause.PACED_LOSS, company.pacing() - served.scv());
      if (hasLine) {
        note(site, Cause.VARIABLE_PATIENCE, site.impatience()[0] > 0 ? served.scv() : 0);
        note(site, Cause.STOPPED_LOSS, site.stops() ? served.scv() : 0);
      }
      if (hasLine && site.levels() > 1 && site.impatience()[0] == 0) {
        note(site, Cause.RANKED_LIMIT, company.mostBlocked());
      } else if (hasLine && site.levels() > 1) {
        note(site, Cause.RANKED_IMPATIENT_LIMIT, company.mostBlocked());
        note(site, Cause.RANKED_PATIENCE, company.mostLost() / site.servers());
      }
    }
  }

  /** One who has only just left does not find the station as it is on average. */
  private void examineReturns(int station, Site site, Company company) {
    CarriedFlows flows = analysis.flows();
    List<Visit> visits = analysis.stages().visits();
    double refused = 0;
    double mostReturning = 0;
    double repeated = 0;
    double mostRepeated = 0;
    double lostTwice = 0;
    double reentering = 0;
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
      if (routed.get(classIndex)) {
        repeated += returning;
        reentering += flows.rate()[visit] < rateByClass.get(classIndex) ? flows.rate()[visit] : 0;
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
      note(
          site,
          Cause.RANKED_RETURNS,
          Math.max(mostReturning, company.mostSoonBack(customersByClass)));
    }
    if (served.scv() > 2 && site.allServers() < 10 && !site.loses() && !site.shares()) {
      note(site, Cause.REPEATED_VARIABLE_STEPS, mostRepeated);
    }
    if (served.work() > 0.5 * site.allServers() && !site.loses() && !site.shares()) {
      note(site, Cause.REENTRY, reentering / served.rate());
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
