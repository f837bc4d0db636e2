package io.queuenet.systems.internal.time;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.result.Times;
import io.queuenet.internal.time.Complex;
import io.queuenet.internal.time.Gamma;
import io.queuenet.internal.time.LaplaceInversion;
import io.queuenet.internal.time.Time;
import io.queuenet.internal.time.Wait;
import io.queuenet.result.TimeDistribution;
import io.queuenet.systems.internal.flow.CarriedFlows;
import io.queuenet.systems.internal.flow.Outcome;
import io.queuenet.systems.internal.flow.Stages;
import io.queuenet.systems.internal.station.Occupation;
import io.queuenet.systems.internal.station.Performance;
import io.queuenet.systems.internal.station.Sharing;
import io.queuenet.systems.internal.station.Site;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The distributions of the waits, and of the times end to end of customers who finish. A visit is a
 * wait, fitted to its chance and two moments, and then an occupation. The stages multiply and mix
 * their transforms, and one inversion gives a tail probability.
 *
 * <p>Visits are taken as independent, but one who returns to a station soon finds much the same
 * queue. That covariance goes into the variance of each of those waits.
 */
public final class JourneyTimes implements Times {
  /** A sum that varies less, relative to its mean, needs too many terms and is nearly gamma. */
  private static final double LEAST_INVERTED_SCV = 4e-4;

  /**
   * At this multiple of the mean's inverse, a transform shows only the chance of the least time.
   */
  private static final double FAR = 1e12;

  private final FlatNetwork network;
  private final Stages stages;
  private final List<Site> sites;
  private final List<Performance> performances;
  private final CarriedFlows flows;

  // By visit.
  private final Occupation[] occupation;
  private final Wait[] waits;

  private final Outcome[] outcomes;

  public JourneyTimes(
      FlatNetwork network,
      Stages stages,
      List<Site> sites,
      List<Performance> performances,
      CarriedFlows flows) {
    this.network = network;
    this.stages = stages;
    this.sites = sites;
    this.performances = performances;
    this.flows = flows;
    occupation = new Occupation[stages.visits().size()];
    waits = new Wait[occupation.length];
    for (int station = 0; station < sites.size(); station++) {
      Site site = sites.get(station);
      for (int kind = 0; kind < site.kinds(); kind++) {
        occupation[site.visits()[kind]] = site.occupation()[kind];
        waits[site.visits()[kind]] = performances.get(station).fates().get(kind).servedWait();
      }
    }
    for (int index = 0; index < network.classes().size(); index++) {
      widen(index);
    }
    outcomes =
        stages.outcomes(
            at ->
                Outcome.of(
                    flows.survival()[at],
                    waits[at].mean() + occupation[at].mean(),
                    waits[at].variance() + occupation[at].variance()));
  }

  /** Returns the outcome of every stage. */
  public Outcome[] outcomes() {
    return outcomes;
  }

  private void widen(int classIndex) {
    double arrivals = network.classes().get(classIndex).arrivalRate();
    Int2DoubleMap perCustomer = new Int2DoubleLinkedOpenHashMap();
    double journey = 0;
    int first = stages.firstVisit(classIndex);
    int end = arrivals > 0 ? stages.firstVisit(classIndex + 1) : first;
    for (int at = first; at < end; at++) {
      double count = flows.rate()[at] / arrivals;
      perCustomer.mergeDouble(stages.visits().get(at).station(), count, Double::sum);
      journey += count * (waits[at].mean() + occupation[at].mean());
    }
    for (int at = first; at < end; at++) {
      int station = stages.visits().get(at).station();
      double count = perCustomer.get(station);
      Wait wait = waits[at];
      if (count > 1 && wait.mean() > 0) {
        // A queue drains in about the wait of those who wait, over its idle share.
        double memory = wait.mean() / wait.chance() * performances.get(station).outflow().depth();
        double correlation = memory / (memory + journey / 2);
        waits[at] =
            Wait.fit(wait.chance(), wait.mean(), wait.variance() * (1 + (count - 1) * correlation));
      }
    }
  }

  @Override
  public TimeDistribution waitingTime(int station) {
    Site site = sites.get(station);
    List<Time> parts = new ArrayList<>();
    double[] weights = new double[site.kinds()];
    for (int kind = 0; kind < site.kinds(); kind++) {
      Performance.Fate fate = performances.get(station).fates().get(kind);
      Wait wait = fate.anyWait();
      weights[kind] = flows.rate()[site.visits()[kind]] * (1 - fate.blocked());
      parts.add(new Time(wait.mean(), wait.variance(), 0, time -> wait.above(time, false), false));
    }
    return mixed(parts, weights);
  }

  @Override
  public TimeDistribution responseTime(int classIndex) {
    if (classIndex >= 0) {
      return journey(classIndex);
    }
    int classes = network.classes().size();
    return mixed(
        IntStream.range(0, classes).mapToObj(this::journey).toList(),
        IntStream.range(0, classes)
            .mapToDouble(at -> flows.finishing(stages.journey(at)))
            .toArray());
  }

  private Time journey(int classIndex) {
    int firstVisit = stages.firstVisit(classIndex);
    int endVisit = stages.firstVisit(classIndex + 1);
    int whole = stages.journey(classIndex);
    double[] least = new double[whole + 1];
    for (int at = firstVisit; at < endVisit; at++) {
      least[at] = occupation[at].least();
    }
    for (int at = stages.firstStage(classIndex); at <= whole; at++) {
      least[at] = stages.get(at).least(least);
    }
    Outcome outcome = outcomes[whole];
    return inverted(
        outcome.mean(),
        outcome.variance(),
        least[whole],
        s -> {
          Complex[] transforms = new Complex[whole + 1];
          for (int at = firstVisit; at < endVisit; at++) {
            transforms[at] = transform(at, s).times(flows.survival()[at]);
          }
          for (int at = stages.firstStage(classIndex); at <= whole; at++) {
            transforms[at] = stages.get(at).transform(s, transforms, least);
          }
          return transforms[whole].times(1 / outcome.survival());
        });
  }

  private Complex transform(int visit, Complex s) {
    if (sites.get(stages.visits().get(visit).station()).shares()
        && Sharing.isMixed(occupation[visit])) {
      return Sharing.sojourn(occupation[visit], waits[visit], s);
    }
    return waits[visit].transform(s).times(occupation[visit].transform(s));
  }

  private static Time inverted(
      double mean, double variance, double least, UnaryOperator<Complex> beyondLeast) {
    double spread = mean - least;
    if (spread <= 1e-12 * mean || variance <= LEAST_INVERTED_SCV * spread * spread) {
      double floor = Math.min(least, mean);
      return new Time(mean, variance, floor, new Gamma(floor, mean, variance)::above, false);
    }
    double longer = 1 - beyondLeast.apply(new Complex(FAR / spread, 0)).re();
    return new Time(
        mean,
        variance,
        least,
        time ->
            time == least ? longer : LaplaceInversion.survival(beyondLeast, time - least, false),
        false);
  }

  private static Time mixed(List<Time> parts, double[] weights) {
    double total = Arrays.stream(weights).sum();
    int[] present = IntStream.range(0, weights.length).filter(k -> weights[k] > 0).toArray();
    if (present.length == 0) {
      return Time.NONE;
    }
    ToDoubleFunction<ToDoubleFunction<Time>> average =
        figure ->
            Arrays.stream(present)
                .mapToDouble(k -> weights[k] / total * figure.applyAsDouble(parts.get(k)))
                .sum();
    double mean = average.applyAsDouble(Time::mean);
    return new Time(
        mean,
        average.applyAsDouble(part -> part.variance() + Math.pow(part.mean() - mean, 2)),
        Arrays.stream(present).mapToDouble(k -> parts.get(k).least()).min().orElseThrow(),
        time -> average.applyAsDouble(part -> part.above(time)),
        false);
  }
}
