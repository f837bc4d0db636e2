package io.queuenet.sim.internal;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Warning;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.History;
import io.queuenet.sim.internal.statistics.Sample;
import io.queuenet.sim.internal.statistics.Total;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Judges a run so far: whether it is precise, has settled, and has seen everything. */
final class Assessment {
  /** A station or class with a smaller share of all visits is held to a wider interval. */
  private static final double FULL_SHARE = 0.1;

  private static final double MOST_WIDENING = 10;

  /** Fewer visits than this, times any SCV above 1, say nothing reliable about a mean. */
  private static final double FEWEST_VISITS = 100;

  /** Only stations with this share of the customers or visits are tested for drift. */
  private static final double TESTED_SHARE = 0.01;

  private static final double NEGLIGIBLE = 0.01;

  static final String UNRELIABLE =
      ", so the true values may lie well outside the intervals; run it for longer";

  private final Blueprint blueprint;
  private final Expectations expectations;
  private final FlatNetwork network;
  private final Columns columns;
  private final History history;
  private final Sample byReplication;
  private final Sample bySegment;

  Assessment(Blueprint blueprint, Expectations expectations, History history) {
    this.blueprint = blueprint;
    this.expectations = expectations;
    this.network = blueprint.network();
    this.columns = blueprint.columns();
    this.history = history;
    this.byReplication = history.byReplication();
    this.bySegment = history.bySegment();
  }

  Sample sample() {
    return byReplication;
  }

  /** Returns the precision that all the intervals meet. */
  double precision() {
    double worst = 0;
    for (int station = 0; station < network.stations().count(); station++) {
      int visits = columns.of(Total.VISITS, station);
      double width = width(columns.of(Total.CUSTOMER_TIME, station), Columns.TIME);
      worst = Math.max(worst, width / widening(visits));
    }
    for (int index = 0; index < network.classes().size(); index++) {
      double width =
          Math.max(
              width(columns.of(Total.COMPLETIONS, index), Columns.TIME),
              width(columns.of(Total.JOURNEY_TIME, index), columns.of(Total.JOURNEYS, index)));
      worst = Math.max(worst, width / widening(columns.of(Total.CLASS_VISITS, index)));
    }
    return worst;
  }

  /**
   * Stopping at the first narrow interval would favour those that are narrow by luck. The segments
   * give a second estimate with many more degrees of freedom, and it must be narrow too.
   */
  private double width(int numerator, int denominator) {
    return Math.max(
        byReplication.relativeHalfWidth(numerator, denominator),
        bySegment.relativeHalfWidth(numerator, denominator));
  }

  private double widening(int visits) {
    double share = byReplication.total(Columns.ALL_VISITS) > 0 ? share(visits) : 1;
    return Math.max(1, Math.min(MOST_WIDENING, Math.sqrt(FULL_SHARE / share)));
  }

  private double share(int visits) {
    return byReplication.ratio(visits, Columns.ALL_VISITS);
  }

  /** Returns the reasons to distrust the intervals themselves; none if they can be trusted. */
  List<Warning> doubts() {
    List<Warning> doubts =
        new ArrayList<>(new StartDependence(blueprint, history, byReplication, bySegment).doubts());
    List<String> stations = rare(expectations.stationScv(), Total.VISITS, network.stationNames());
    List<String> classes = rare(expectations.classScv(), Total.COMPLETIONS, network.classNames());
    if (!stations.isEmpty()) {
      doubts.add(
          WarningCode.UNRELIABLE_INTERVALS.at(
              stations, "too few visits were simulated at " + Text.names(stations) + UNRELIABLE));
    }
    if (!classes.isEmpty()) {
      doubts.add(
          WarningCode.UNRELIABLE_INTERVALS.of(
              "too few customers of class "
                  + Text.names(classes)
                  + " were simulated"
                  + UNRELIABLE));
    }
    List<String> lingering =
        network.chains().stream()
            .filter(this::lingers)
            .map(chain -> network.classNames().get(chain.leadClass()))
            .filter(name -> !classes.contains(name))
            .toList();
    if (!lingering.isEmpty()) {
      doubts.add(
          WarningCode.UNRELIABLE_INTERVALS.of(
              "some customers of class "
                  + Text.names(lingering)
                  + " take too long, or for ever, to count in the simulated response time"
                  + UNRELIABLE));
    }
    List<String> drifting =
        IntStream.range(0, network.stations().count())
            .filter(this::drifts)
            .mapToObj(network.stationNames()::get)
            .toList();
    if (!drifting.isEmpty() || totalsDrift()) {
      doubts.add(
          WarningCode.UNRELIABLE_INTERVALS.at(
              drifting,
              "the simulation has not settled into a steady state"
                  + (drifting.isEmpty() ? "" : " at " + Text.names(drifting))
                  + UNRELIABLE));
    }
    return doubts;
  }

  private List<String> rare(double[] scv, Total count, List<String> names) {
    return IntStream.range(0, scv.length)
        .filter(index -> byReplication.total(columns.of(count, index)) < FEWEST_VISITS * scv[index])
        .mapToObj(names::get)
        .toList();
  }

  /** A system's response times are of requests that ended, which must account for all the time. */
  private boolean lingers(Chain chain) {
    if (blueprint.plain() || network.uses(Feature.FLOW_MULTIPLIER)) {
      return false;
    }
    double spent = 0;
    double counted = 0;
    double room = NEGLIGIBLE;
    for (int member : chain.classes()) {
      spent += byReplication.total(columns.of(Total.CLASS_TIME, member));
      Workload workload = network.classes().get(member).workload();
      if (workload != Workload.SWITCHED) {
        int time = columns.of(Total.ENDED_TIME, member);
        double own = byReplication.total(time);
        counted = chain.closed() ? Math.max(counted, own) : counted + own;
        room =
            Math.max(room, byReplication.relativeHalfWidth(time, columns.of(Total.ENDED, member)));
      }
    }
    return spent > counted * (1 + room);
  }

  private boolean drifts(int station) {
    int customers = columns.of(Total.CUSTOMER_TIME, station);
    boolean tested =
        byReplication.ratio(customers, Columns.ALL_CUSTOMERS) >= TESTED_SHARE
            || share(columns.of(Total.VISITS, station)) >= FULL_SHARE;
    return tested && !isSettled(customers);
  }

  private boolean totalsDrift() {
    return !isSettled(Columns.ALL_CUSTOMERS)
        || !isSettled(Columns.ALL_VISITS)
        || IntStream.range(0, network.classes().size())
            .filter(this::isTested)
            .anyMatch(
                index ->
                    !isSettled(columns.of(Total.JOURNEY_TIME, index))
                        || !isSettled(columns.of(Total.CLASS_VISITS, index)));
  }

  /** In a system, a rare class may still wait long: at a low priority, or for its own resource. */
  private boolean isTested(int classIndex) {
    int customers = columns.of(Total.CLASS_TIME, classIndex);
    return share(columns.of(Total.CLASS_VISITS, classIndex)) >= TESTED_SHARE
        || (!blueprint.plain()
            && byReplication.ratio(customers, Columns.ALL_CUSTOMERS) >= TESTED_SHARE);
  }

  private boolean isSettled(int column) {
    return history.isSettled(bySegment, column);
  }
}
