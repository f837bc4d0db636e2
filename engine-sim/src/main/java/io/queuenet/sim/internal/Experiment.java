package io.queuenet.sim.internal;

import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Budget;
import io.queuenet.internal.PercentWarning;
import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.GeometricVisits;
import io.queuenet.internal.open.Stability;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.sim.SimulationResult;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.engine.Replication;
import io.queuenet.sim.internal.statistics.Histogram;
import io.queuenet.sim.internal.statistics.History;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Advances a fixed number of replications in step until a stop is reached. Every decision but the
 * time limit falls at a fixed count of events, so threads change nothing.
 */
public final class Experiment {
  /** Enough for every replication to fill its segments once. */
  public static final long FEWEST_EVENTS = 10_000;

  private static final int SHORTEST_SEGMENT = 16;
  private static final int SLICE = 1 << 15;
  private static final int FEWEST_EVENTS_EACH = 4096;

  /** Above so many steps and customers, fewer replications save warm-up and memory. */
  private static final int LARGE = 20_000;

  private final long started = System.nanoTime();
  private final Flows flows;
  private final Settings settings;
  private final Blueprint blueprint;
  private final Expectations expectations;
  private final Growth growth;
  private final Replication[] replications;
  private final History history;
  private final long firstSegment;

  private long eventsEach;
  private long segment;
  private long segmentEnd;
  private double eventsNeededEach = Double.POSITIVE_INFINITY;
  private double nextAssessment;
  private double reported;

  private Experiment(Flows flows, Settings settings) {
    this.flows = flows;
    this.settings = settings;
    blueprint = Blueprint.of(flows);
    expectations = Expectations.of(blueprint);
    Prospects prospects = new Prospects(blueprint);
    if (!blueprint.plain()) {
      Overloads.check(blueprint, prospects);
    }
    growth = new Growth(blueprint, new Backlogs(blueprint, prospects));
    double size = blueprint.size() + blueprint.starts().guessedCustomers();
    replications = new Replication[size > LARGE ? 4 : 16];
    int segments = size > LARGE ? 16 : 32;
    history = new History(replications.length, segments);
    nextAssessment = FEWEST_EVENTS_EACH + 16 * size;
    // Closing a segment costs time for every step, so a large network begins with longer ones.
    long affordable = settings.events() / replications.length / segments;
    long length = blueprint.size() / 4;
    if (!blueprint.plain() && isFixed()) {
      // Nothing is judged early, and a system's replications crowd each other out of the cache.
      length = Math.max(length, Math.min(SLICE / 4, affordable));
    }
    firstSegment = Math.max(SHORTEST_SEGMENT, Math.min(length, affordable));
    segment = firstSegment;
    segmentEnd = segment;
    double spare = spareBytesEach(segments);
    long[] seeds = new SplittableRandom(settings.seed()).longs(replications.length).toArray();
    settings
        .execution()
        .forEach(seeds.length, index -> replications[index] = begin(index, seeds[index], spare));
  }

  private Replication begin(int index, long seed, double spareBytes) {
    int[] start = blueprint.starts().draw(index, RandomSource.XO_RO_SHI_RO_128_PP.create(seed));
    return Replication.of(blueprint, seed, start, records(), spareBytes);
  }

  /** Simulates a network, after refusing it where the solvers would. */
  public static SimulationResult run(Network network, Settings settings) {
    Scope.SUPPORT.require(FlatNetwork.of(network), "the simulator", "leave it out");
    Flows flows = FlowSolver.solve(FlatNetwork.of(network), settings.execution());
    if (Blueprint.isPlain(flows.network())) {
      Stability.checkUnlessPaced(flows);
    }
    return new Experiment(flows, settings).run();
  }

  private boolean records() {
    return settings.percentiles().length > 0;
  }

  private double spareBytesEach(int segments) {
    double rows = 8.0 * (segments + 4) * blueprint.columns().count();
    double histograms =
        records() ? (double) Histogram.USUAL_BYTES * blueprint.network().stations().count() : 0;
    double needed = blueprint.bytes() + rows + histograms;
    double available = 0.7 * (double) Budget.heapBytes() / replications.length;
    if (needed > available) {
      throw new TooLargeException(
          "simulating this network needs a heap of about "
              + Text.number(needed * replications.length / 0.7e6, 2)
              + " MB; allow more, or use an analytic method");
    }
    return available - rows - histograms;
  }

  private SimulationResult run() {
    boolean idle = replications[0].isIdle();
    long budgetEach = settings.events() / replications.length;
    boolean precise = false;
    while (!precise && eventsEach < budgetEach && (isStarting() || !idle) && !isOutOfTime()) {
      long together =
          Math.min(history.room(), Math.min(2 * SLICE, budgetEach - eventsEach) / segment);
      if (together > 1 && !idle && isFixed() && eventsEach == segmentEnd - segment) {
        runSegments((int) together, budgetEach);
        continue;
      }
      int events = (int) Math.min(SLICE, Math.min(segmentEnd, budgetEach) - eventsEach);
      if (!idle) {
        settings.execution().forEach(replications.length, index -> replications[index].run(events));
      }
      eventsEach += events;
      precise = eventsEach == segmentEnd && endSegment(drain());
      reportProgress(budgetEach);
    }
    if (eventsEach > segmentEnd - segment) {
      history.extendLast(drain());
    }
    growth.check(history);
    SimulationResult result = conclude(idle);
    settings.execution().progress(1);
    return result;
  }

  /** Tells whether only the budget of events ends the run. */
  private boolean isFixed() {
    return !settings.stopAtPrecision() && Double.isInfinite(settings.seconds());
  }

  /** Takes each replication through several segments while it is in the cache. */
  private void runSegments(int count, long budgetEach) {
    double[][][] rows = new double[count][replications.length][];
    int events = (int) segment;
    settings
        .execution()
        .forEach(
            replications.length,
            index -> {
              for (double[][] ofSegment : rows) {
                replications[index].run(events);
                ofSegment[index] = replications[index].drain();
              }
            });
    for (double[][] ofSegment : rows) {
      eventsEach += events;
      endSegment(ofSegment);
      reportProgress(budgetEach);
    }
  }

  /** The segments have not yet merged once, which the statistics need. */
  private boolean isStarting() {
    return segment == firstSegment;
  }

  private boolean isOutOfTime() {
    return !isStarting() && seconds() >= settings.seconds();
  }

  private double seconds() {
    return (double) (System.nanoTime() - started) / 1e9;
  }

  /** Returns whether the run can stop. */
  private boolean endSegment(double[][] rows) {
    if (history.add(rows)) {
      segment *= 2;
      Arrays.stream(replications).forEach(Replication::forgetOlderHalf);
      growth.check(history);
    }
    segmentEnd += segment;
    if (!settings.stopAtPrecision() || eventsEach < nextAssessment) {
      return false;
    }
    Assessment assessment = new Assessment(blueprint, expectations, history);
    double shortfall = assessment.precision() / settings.precision();
    eventsNeededEach = (double) eventsEach * Math.max(1.1, shortfall * shortfall);
    // Judging costs as much as many events, so it is rare until success is within reach.
    nextAssessment = Math.min(2 * (double) eventsEach, eventsNeededEach / 2);
    return shortfall <= 1 && assessment.doubts().isEmpty();
  }

  private double[][] drain() {
    return Arrays.stream(replications).map(Replication::drain).toArray(double[][]::new);
  }

  private void reportProgress(long budgetEach) {
    double byEvents = (double) eventsEach / Math.min((double) budgetEach, eventsNeededEach);
    // Early forecasts of the events needed are often far too low.
    double done = Math.max(byEvents * byEvents, (double) eventsEach / (double) budgetEach);
    done = Math.max(done, seconds() / settings.seconds());
    reported = Math.max(reported, Math.min(0.99, done));
    settings.execution().progress(reported);
  }

  private SimulationResult conclude(boolean idle) {
    Assessment assessment = new Assessment(blueprint, expectations, history);
    long events = idle ? 0 : eventsEach * replications.length;
    List<Warning> doubts = assessment.doubts();
    double precision = assessment.precision();
    List<Warning> warnings = flows.warnings();
    if (precision > settings.precision()) {
      warnings.add(
          WarningCode.IMPRECISE.of(
              "the simulation stopped at its "
                  + (isOutOfTime() ? "time limit" : "limit of events")
                  + " with a precision of "
                  + Text.number(precision, 2)
                  + ", not the "
                  + Text.number(settings.precision())
                  + " wanted"));
    }
    warnings.addAll(doubts);
    warnings.addAll(Caveats.of(blueprint, List.of(replications)));
    if (records()) {
      warnings.addAll(PercentWarning.of(settings.percentiles()));
      warnings.addAll(GeometricVisits.warnings(flows.network()));
    }
    Estimates estimates = new Estimates(blueprint, assessment.sample());
    return new Outcome(
        estimates.result(warnings),
        estimates.stationHalfWidths(),
        estimates.classHalfWidths(),
        estimates.operationHalfWidths(),
        estimates.resourceHalfWidths(),
        events,
        precision <= settings.precision() && doubts.isEmpty(),
        estimates.waitProbability(),
        Arrays.stream(settings.percentiles()).boxed().toList(),
        percentiles(blueprint.network().stations().count(), Replication::waits),
        percentiles(blueprint.network().classes().size(), Replication::responses));
  }

  private double[][] percentiles(int count, BiFunction<Replication, Integer, Histogram> histogram) {
    double[][] values = new double[count][];
    Arrays.fill(values, new double[0]);
    for (int index = 0; index < count && records(); index++) {
      int which = index;
      values[index] =
          Histogram.percentiles(
              Arrays.stream(replications).map(run -> histogram.apply(run, which)).toList(),
              settings.percentiles());
    }
    return values;
  }
}
