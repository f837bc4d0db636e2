package io.queuenet.systems.internal;

import io.queuenet.systems.internal.flow.Moves;
import io.queuenet.systems.internal.station.Mix;
import io.queuenet.systems.internal.station.Performance;
import io.queuenet.systems.internal.station.Site;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How unlike the kinds at one station are, and how much the station matters to them. The stations'
 * models merge the kinds into one stream, which hides these differences.
 */
final class Company {
  private final Analysis analysis;
  private final Site site;
  private final double[] rate;
  private final List<Performance.Fate> fates;

  Company(Analysis analysis, int station) {
    this.analysis = analysis;
    site = analysis.sites().get(station);
    rate = analysis.offered(site);
    fates = analysis.performances().get(station).fates();
  }

  private IntStream kinds() {
    return IntStream.range(0, rate.length).filter(kind -> rate[kind] > 0);
  }

  private double most(IntToDoubleFunction value) {
    return kinds().mapToDouble(value).max().orElse(0);
  }

  private double ratio(IntToDoubleFunction value) {
    DoubleSummaryStatistics values = kinds().mapToDouble(value).summaryStatistics();
    return values.getMax() > values.getMin() ? values.getMax() / values.getMin() : 1;
  }

  /** Returns the longest mean service over the shortest. */
  double timeRatio() {
    return ratio(kind -> site.occupation()[kind].mean());
  }

  double patienceRatio() {
    return ratio(kind -> site.impatience()[kind]);
  }

  /** Returns the same for 1 + the SCV of the arrivals from outside of the kinds' classes. */
  double burstRatio(double[] scvByClass) {
    return ratio(kind -> 1 + scvByClass[classOf(kind)]);
  }

  double burstiest(double[] scvByClass) {
    return most(kind -> scvByClass[classOf(kind)]);
  }

  double mostBlocked() {
    return most(kind -> fates.get(kind).blocked());
  }

  double mostLost() {
    return most(kind -> 1 - fates.get(kind).survival());
  }

  /** Returns the largest share of a class's time that is spent in line here. */
  double mostWaited(double[] customersByClass) {
    double[] waiting = new double[customersByClass.length];
    kinds().forEach(kind -> waiting[classOf(kind)] += waiting(kind));
    return most(
        kind ->
            waiting[classOf(kind)] / Math.max(Double.MIN_NORMAL, customersByClass[classOf(kind)]));
  }

  /** Adds the mean number present to each class's. */
  void addCustomers(double[] byClass) {
    kinds().forEach(kind -> byClass[classOf(kind)] += customers(kind));
  }

  double mostSoonBack(double[] customersByClass) {
    return most(kind -> soonBack(kind, customersByClass));
  }

  double mostRefusedSoonAfter(double[] customersByClass) {
    return most(kind -> soonBack(kind, customersByClass) * fates.get(kind).blocked());
  }

  /** Returns the share of a kind that has been here before, as far as it spends its time here. */
  private double soonBack(int kind, double[] customersByClass) {
    double fresh = analysis.network().classes().get(classOf(kind)).arrivalRate();
    double here = customers(kind) / Math.max(Double.MIN_NORMAL, customersByClass[classOf(kind)]);
    return Math.max(0, 1 - fresh / rate[kind]) * here * here;
  }

  /**
   * Returns, from 0 to 1, how evenly the stations before this one space its arrivals: by constant
   * services that are not much shorter than those here.
   */
  double pacing() {
    double pace = site.mix(rate).mean() / site.allServers();
    double paced = 0;
    for (int visit : site.visits()) {
      for (Moves.Move move : analysis.flows().moves().into().get(visit)) {
        Site feeder = analysis.sites().get(analysis.stages().visits().get(move.from()).station());
        Mix served = analysis.served(feeder);
        if (served.mean() / feeder.allServers() > pace / 2) {
          paced += move.rate() * Math.max(0, 1 - served.scv());
        }
      }
    }
    return paced / site.mix(rate).rate();
  }

  double untracedShare() {
    double[] untraced = analysis.flows().moves().untraced();
    return kinds().mapToDouble(kind -> untraced[site.visits()[kind]]).sum() / site.mix(rate).rate();
  }

  /** Tells whether everyone comes straight from a Poisson stream. */
  boolean isFresh() {
    Moves moves = analysis.flows().moves();
    return kinds()
        .map(kind -> site.visits()[kind])
        .allMatch(
            visit ->
                moves.into().get(visit).isEmpty()
                    && moves.untraced()[visit] == 0
                    && moves.outsideExcess()[visit] == 0);
  }

  private int classOf(int kind) {
    return analysis.stages().visits().get(site.visits()[kind]).classIndex();
  }

  private double waiting(int kind) {
    return rate[kind] * (1 - fates.get(kind).blocked()) * fates.get(kind).meanWait();
  }

  private double customers(int kind) {
    return waiting(kind) + rate[kind] * fates.get(kind).survival() * site.occupation()[kind].mean();
  }
}
