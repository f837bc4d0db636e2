package io.queuenet.planner.internal.sizing;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.numeric.Bisection;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.planner.internal.measure.Goal;
import io.queuenet.planner.internal.measure.Loads;
import io.queuenet.planner.internal.measure.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Predicts the goals' strains at other counts from one solve. Each site is a {@link SiteQueue}, and
 * each strain a constant plus a term for every site. After the goals comes the response time that a
 * budget is spent on, as a share of the one found.
 */
final class Forecast {
  /** Less waiting than this share of a time is too little to tell what share of it counts. */
  private static final double TELLING = 0.02;

  private static final double SLOWEST = 1e-9;
  private static final int HALVINGS = 30;

  private final Choices choices;
  private final Attempt known;
  private final double caution;
  private final List<SiteQueue> queues = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<Key, double[]> terms = new HashMap<>();
  private final double[] pace;
  private final double[] visits;
  private final double speed;

  private record Key(int site, int size, int places) {}

  /**
   * A strain: the constant, plus by site weights times the customers waiting and the share lost.
   */
  private record Line(Goal goal, double constant, double[] byWaiting, double[] byLoss) {}

  /**
   * Calibrates.
   *
   * @param ample a solve with little waiting
   * @param caution 1, or a factor by which to overrate every wait and loss
   */
  Forecast(Choices choices, Brief brief, Attempt known, Attempt ample, double caution) {
    this.choices = choices;
    this.known = known;
    this.caution = caution;
    FlatResult result = known.result();
    pace =
        choices.network.chains().stream()
            .mapToDouble(chain -> chain.closed() ? Scope.requests(result, chain.leadClass()) : 1)
            .toArray();
    visits = choices.offered.visits(pace);
    double[] open = choices.inServers(choices.offered.work(choices.offered.openPace()));
    double[] work = choices.inServers(choices.offered.work(pace));
    for (int site = 0; site < visits.length; site++) {
      queues.add(
          new SiteQueue(
              choices.list.get(site),
              known,
              visits[site] > 0 ? work[site] / visits[site] : 0,
              work[site] > 0 ? 1 - open[site] / work[site] : 0));
    }
    speed = brief.hasBudget() ? affordableSpeed(brief) : speed(brief);
    brief.goals().forEach(goal -> lines.add(line(goal, ample.result())));
    double time = brief.scope().responseTime(result);
    lines.add(line(Goal.responseTime(brief.scope(), time > 0 ? time : 1), ample.result()));
  }

  /** Returns by how much closed customers speed up or slow down when their goals are just met. */
  private double speed(Brief brief) {
    double needed = 0;
    for (Goal goal : choices.network.hasOpenChain() ? List.<Goal>of() : brief.goals()) {
      double value = goal.value(known.result());
      if (goal.kind() == Goal.Kind.THROUGHPUT && !Loads.canBeShed(choices.network)) {
        needed = Math.max(needed, goal.limit() / value);
      } else if (goal.kind() == Goal.Kind.RESPONSE_TIME) {
        double cycle = population(goal.scope()) / requests(goal.scope());
        needed = Math.max(needed, cycle / (cycle - value + goal.limit()));
      }
    }
    return needed > 0 && Double.isFinite(needed) ? needed : 1;
  }

  /** Returns how far closed customers must slow down for a budget to carry their load. */
  private double affordableSpeed(Brief brief) {
    DoublePredicate carried =
        share -> {
          int[] counts = known.counts().clone();
          choices
              .slots()
              .filter(Choices::isSize)
              .forEach(slot -> counts[slot] = fewest(slot, share));
          return brief.affords(choices.cost(counts));
        };
    return !choices.network.hasClosedChain() || carried.test(1)
        ? 1
        : Bisection.last(SLOWEST, 1, HALVINGS, carried);
  }

  private IntStream classesOfChains(Scope scope) {
    FlatNetwork network = choices.network;
    return (scope.isAll()
        ? IntStream.range(0, network.classes().size())
        : Arrays.stream(network.chainOf(scope.classIndex()).classes()));
  }

  private double population(Scope scope) {
    return classesOfChains(scope)
        .mapToDouble(index -> choices.network.classes().get(index).population())
        .sum();
  }

  private double requests(Scope scope) {
    return classesOfChains(scope)
        .filter(index -> Scope.ALL.counts(choices.network, index))
        .mapToDouble(index -> Scope.requests(known.result(), index))
        .sum();
  }

  private Line line(Goal goal, FlatResult ample) {
    double[] none = new double[visits.length];
    double requests = requests(goal.scope());
    if (goal.kind().isOfSites() || requests == 0) {
      return new Line(goal, goal.kind().isOfSites() ? 1 : 0, none, none);
    }
    FlatResult result = known.result();
    double value = goal.value(result);
    double[] perRequest =
        times(choices.offered.visits(choices.within(goal.scope(), pace)), 1 / requests);
    // Little's law turns the customers who wait at a site into the time that a request waits there.
    double[] delay = new double[visits.length];
    Arrays.setAll(delay, site -> visits[site] > 0 ? perRequest[site] / visits[site] : 0);
    double waited = sum(delay, result, Congestion::waiting);
    double lost = sum(perRequest, result, Congestion::loss);
    double loss = goal.scope().loss(result);
    double overlap = lost > 0 && loss > 0 ? loss / lost : 1;
    if (goal.kind() == Goal.Kind.LOSS) {
      return new Line(goal, 0, none, times(perRequest, overlap / goal.limit()));
    }
    if (goal.kind() == Goal.Kind.THROUGHPUT) {
      double strain = Math.min(1e6, goal.strain(value));
      double population = population(goal.scope());
      double byTime = population > 0 ? strain * requests / population : 0;
      double byLoss = strain * overlap / Math.max(1e-6, 1 - loss);
      return new Line(
          goal,
          strain - byTime * waited - byLoss * lost,
          times(delay, byTime / speed),
          times(perRequest, byLoss));
    }
    // Waits in parallel branches overlap, and a percentile feels a wait more than the mean does.
    double added = waited - sum(delay, ample, Congestion::waiting);
    double share =
        added > TELLING * value
            ? Math.max(0.1, Math.min(10, (value - goal.value(ample)) / added))
            : goal.kind() == Goal.Kind.PERCENTILE ? 2 : 1;
    return new Line(
        goal,
        (value - share * waited) / goal.limit(),
        times(delay, share / speed / goal.limit()),
        none);
  }

  private double sum(double[] weights, FlatResult result, ToDoubleFunction<Congestion> figure) {
    return choices.list.stream()
        .map(Choice::site)
        .mapToDouble(
            site -> weights[site.index()] * figure.applyAsDouble(Congestion.measured(site, result)))
        .sum();
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  /** Returns the least size worth trying in a slot. */
  int fewest(int slot) {
    return fewest(slot, speed);
  }

  private int fewest(int slot, double closedSpeed) {
    return Math.max(
        choices.least(slot),
        choices.fitting(slot, queues.get(Choices.siteOf(slot)).fewestServers(closedSpeed)));
  }

  /** Returns a new array of the strains. */
  double[] strains(int[] counts) {
    double[] strains = lines.stream().mapToDouble(Line::constant).toArray();
    for (int site = 0; site < queues.size(); site++) {
      double[] own = terms(site, counts);
      Arrays.setAll(strains, line -> strains[line] + own[line]);
    }
    return strains;
  }

  /** Returns what one site adds to each strain. */
  double[] terms(int site, int[] counts) {
    return terms.computeIfAbsent(
        new Key(site, counts[Choices.sizeSlot(site)], counts[Choices.placesSlot(site)]),
        key -> {
          Congestion figures = queues.get(site).at(key.size, key.places, speed);
          return lines.stream().mapToDouble(line -> term(line, site, figures)).toArray();
        });
  }

  private double term(Line line, int site, Congestion figures) {
    Goal goal = line.goal;
    double own =
        switch (goal.kind()) {
          case UTILIZATION -> figures.utilization() * Math.pow(caution, 0.1);
          case BLOCKING -> figures.blocking() * caution;
          case ABANDONMENT -> figures.abandonment() * caution;
          case RESPONSE_TIME, PERCENTILE, THROUGHPUT, LOSS -> 0;
        };
    double excess =
        goal.concerns(choices.list.get(site).site()) ? Math.max(0, own / goal.limit() - 1) : 0;
    return excess
        + caution * (line.byWaiting[site] * figures.waiting() + line.byLoss[site] * figures.loss());
  }
}
