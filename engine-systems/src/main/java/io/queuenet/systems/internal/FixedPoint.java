package io.queuenet.systems.internal;

import io.queuenet.error.NotConvergedException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.numeric.Anderson;
import io.queuenet.systems.internal.flow.CarriedFlows;
import io.queuenet.systems.internal.flow.Moves;
import io.queuenet.systems.internal.flow.Stages;
import io.queuenet.systems.internal.station.Arrivals;
import io.queuenet.systems.internal.station.Mix;
import io.queuenet.systems.internal.station.Occupation;
import io.queuenet.systems.internal.station.Performance;
import io.queuenet.systems.internal.station.Site;
import io.queuenet.systems.internal.station.StationModel;
import io.queuenet.systems.internal.variability.Streams;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the losses and the variability at which the flows and the stations agree.
 *
 * <p>A round follows the flows at the present losses, then sweeps the stations from upstream to
 * downstream, passing each one's new departures on at once. So a network without loops settles in
 * one round, however long it is. Loops are closed by Anderson acceleration. A station is solved
 * again only if its arrivals have changed.
 */
final class FixedPoint {
  private static final int MOST_ROUNDS = 150;
  private static final double TOLERANCE = 1e-9;
  private static final double UNCHANGED = 1e-11;
  private static final double LEAST_LOG_SURVIVAL = -40;

  /** All chains together may take about as long as a simulation that measures as much. */
  private static final double MOST_STEPS = 2e8;

  private static final double STEPS_PER_STATION = 1e6;

  /** The longest span of interest, in service times: the memory of a queue at a load of 0.97. */
  private static final double LONGEST_SPAN = 1000;

  private final Stages stages;
  private final List<Site> sites;
  private final Streams streams;
  private final double[] survival;

  // By station.
  private final double[][] arriving;
  private final double[][] departing;
  private final double[][] solvedFor;
  private final @Nullable Performance[] solved;
  private final double[] disturbance;
  private final double[] passedDisturbance;

  private CarriedFlows flows;
  private int rounds;
  private double residual;
  private double steps;

  /**
   * Iterates, if any station loses customers.
   *
   * @throws NotConvergedException if the rounds do not settle
   * @throws TooLargeException if the chains take too long
   */
  FixedPoint(Stages stages, List<Site> sites) {
    this.stages = stages;
    this.sites = sites;
    survival = new double[stages.visits().size()];
    Arrays.fill(survival, 1);
    arriving = new double[sites.size()][Streams.SPANS];
    departing = new double[sites.size()][Streams.SPANS];
    solvedFor = new double[sites.size()][0];
    solved = new Performance[sites.size()];
    disturbance = new double[sites.size()];
    passedDisturbance = new double[sites.size()];
    streams = spans(sites);
    flows = CarriedFlows.of(stages, survival);
    if (sites.stream().anyMatch(Site::loses)) {
      iterate();
    }
  }

  private static Streams spans(List<Site> sites) {
    DoubleSummaryStatistics times =
        sites.stream()
            .flatMap(site -> Arrays.stream(site.occupation()))
            .mapToDouble(Occupation::mean)
            .filter(time -> time > 0)
            .summaryStatistics();
    return times.getCount() == 0
        ? new Streams(1, LONGEST_SPAN)
        : new Streams(times.getMin(), LONGEST_SPAN * times.getMax());
  }

  CarriedFlows flows() {
    return flows;
  }

  int rounds() {
    return rounds;
  }

  /** Returns what the stations' Markov chains have cost. */
  double steps() {
    return steps;
  }

  double residual() {
    return residual;
  }

  /** Returns, from 0 to 1, how much the losses at and before a station shape its queue. */
  double disturbance(int station) {
    return passedDisturbance[station];
  }

  /** Returns the same for the losses before it alone. */
  double disturbanceBefore(int station) {
    return disturbance[station];
  }

  double arrivalScv(int station, double span) {
    return streams.scv(arriving[station], span);
  }

  /** Returns the last solution of a station that loses customers. */
  Optional<Performance> solved(int station) {
    return Optional.ofNullable(solved[station]);
  }

  private void iterate() {
    int[] order = Upstream.first(stages, sites, flows.moves());
    Anderson anderson = new Anderson(Anderson.USUAL_DEPTH, 1);
    while (true) {
      Execution.checkInterrupt();
      double[] before = state();
      double[] finishing = new double[survival.length];
      Arrays.setAll(finishing, flows::finishing);
      for (int station : order) {
        update(station, finishing);
      }
      double[] step = state();
      Arrays.setAll(step, k -> step[k] - before[k]);
      residual = Arrays.stream(step).map(Math::abs).max().orElse(0);
      if (++rounds > 1 && residual > TOLERANCE) {
        restore(anderson.next(before, step));
      }
      flows = CarriedFlows.of(stages, survival);
      if (residual <= TOLERANCE) {
        return;
      }
      if (rounds == MOST_ROUNDS || Double.isNaN(residual)) {
        throw new NotConvergedException("the losses and the flows did not settle");
      }
    }
  }

  private double[] state() {
    DoubleArrayList state = new DoubleArrayList();
    for (double share : survival) {
      state.add(Math.max(LEAST_LOG_SURVIVAL, Math.log(share)));
    }
    state.addElements(state.size(), passedDisturbance);
    for (double[] excess : departing) {
      state.addElements(state.size(), excess);
    }
    return state.toDoubleArray();
  }

  private void restore(double[] state) {
    Arrays.setAll(survival, k -> Math.exp(Math.max(LEAST_LOG_SURVIVAL, Math.min(0, state[k]))));
    Arrays.setAll(passedDisturbance, k -> Math.max(0, Math.min(1, state[survival.length + k])));
    for (int station = 0; station < departing.length; station++) {
      int start = survival.length + sites.size() + station * Streams.SPANS;
      Arrays.setAll(departing[station], k -> Math.max(-1, state[start + k]));
    }
  }

  /** Solves one station, given the latest rates at which each visit is finished. */
  private void update(int station, double[] finishing) {
    Site site = sites.get(station);
    double[] rate = gather(station, finishing);
    Performance.Outflow outflow =
        Performance.Outflow.unlimited(site.allServers(), site.mix(rate).work());
    if (site.loses()) {
      Performance performance = solve(station, rate);
      outflow = performance.outflow();
      for (int kind = 0; kind < rate.length; kind++) {
        survival[site.visits()[kind]] = performance.fates().get(kind).survival();
      }
    }
    double[] served = new double[rate.length];
    for (int kind = 0; kind < rate.length; kind++) {
      served[kind] = rate[kind] * survival[site.visits()[kind]];
      finishing[site.visits()[kind]] = served[kind];
    }
    Mix mix = site.mix(served);
    double kept = mix.rate() > 0 ? mix.rate() / Arrays.stream(rate).sum() : 1;
    departing[station] = streams.departures(site, mix, kept, outflow, arriving[station]);
    passedDisturbance[station] = 1 - (1 - disturbance[station]) * Math.pow(outflow.elasticity(), 8);
  }

  /** Merges the streams into a station, and returns their rates by kind. */
  private double[] gather(int station, double[] finishing) {
    Site site = sites.get(station);
    Moves moves = flows.moves();
    double[] rate = new double[site.kinds()];
    double outsideExcess = 0;
    Int2DoubleMap fromStation = new Int2DoubleLinkedOpenHashMap();
    for (int kind = 0; kind < rate.length; kind++) {
      int visit = site.visits()[kind];
      rate[kind] = moves.outside()[visit] + moves.untraced()[visit];
      outsideExcess += moves.outsideExcess()[visit];
      for (Moves.Move move : moves.into().get(visit)) {
        double flow = move.rate() / flows.finishing(move.from()) * finishing[move.from()];
        rate[kind] += flow;
        fromStation.mergeDouble(stages.visits().get(move.from()).station(), flow, Double::sum);
      }
    }
    double total = Math.max(Double.MIN_NORMAL, Arrays.stream(rate).sum());
    double[] excess = new double[Streams.SPANS];
    Arrays.fill(excess, outsideExcess / total);
    double disturbed = 0;
    for (Int2DoubleMap.Entry stream : fromStation.int2DoubleEntrySet()) {
      int from = stream.getIntKey();
      double flow = stream.getDoubleValue();
      double leaving = Arrays.stream(sites.get(from).visits()).mapToDouble(v -> finishing[v]).sum();
      for (int k = 0; k < excess.length && flow > 0; k++) {
        excess[k] += flow / total * flow / leaving * departing[from][k];
      }
      disturbed += flow / total * passedDisturbance[from];
    }
    arriving[station] = excess;
    disturbance[station] = Math.min(1, disturbed);
    return rate;
  }

  private Performance solve(int station, double[] rate) {
    Site site = sites.get(station);
    Arrivals arrivals = Arrivals.of(site, flows, rate, survival, span -> arrivalScv(station, span));
    DoubleArrayList inputs = new DoubleArrayList(rate);
    Arrays.stream(arriving[station]).forEach(excess -> inputs.add(2 + excess));
    if (Arrays.stream(site.impatience()).distinct().count() > 1) {
      inputs.addElements(inputs.size(), arrivals.survival());
    }
    double[] old = solvedFor[station];
    Performance performance = solved[station];
    if (performance == null
        || IntStream.range(0, old.length)
            .anyMatch(k -> Math.abs(inputs.getDouble(k) - old[k]) > UNCHANGED * old[k])) {
      performance = StationModel.analyse(site, arrivals);
      steps += performance.steps();
      if (steps > MOST_STEPS + STEPS_PER_STATION * sites.size()) {
        throw new TooLargeException("the Markov chains of its queues would take too long");
      }
      solved[station] = performance;
      solvedFor[station] = inputs.toDoubleArray();
    }
    return performance;
  }
}
