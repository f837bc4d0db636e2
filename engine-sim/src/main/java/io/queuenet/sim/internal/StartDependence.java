package io.queuenet.sim.internal;

import io.queuenet.internal.Text;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Warning;
import io.queuenet.sim.internal.engine.Blueprint;
import io.queuenet.sim.internal.statistics.Columns;
import io.queuenet.sim.internal.statistics.History;
import io.queuenet.sim.internal.statistics.Sample;
import io.queuenet.sim.internal.statistics.Total;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Compares the replications that began congested at a station with those that did not. */
final class StartDependence {
  /** The half-widths by which the two may differ: four standard errors. */
  private static final double MOST_HALF_WIDTHS = 2;

  /** What was never seen in a run happens up to three times in one, with 95% confidence. */
  private static final double UNSEEN_SPELLS = 3;

  /** A smaller share of an estimate is no cause for doubt, however narrow its interval. */
  private static final double NEGLIGIBLE = 1e-3;

  private final Blueprint blueprint;
  private final int replications;
  private final Sample warmUp;
  private final Sample byReplication;
  private final Sample bySegment;

  StartDependence(Blueprint blueprint, History history, Sample byReplication, Sample bySegment) {
    this.blueprint = blueprint;
    this.replications = byReplication.size();
    this.warmUp = history.warmUp();
    this.byReplication = byReplication;
    this.bySegment = bySegment;
  }

  /** Returns the reasons to think that the starts still matter. */
  List<Warning> doubts() {
    List<String> disagreeing = new ArrayList<>();
    List<String> lasting = new ArrayList<>();
    String example = "";
    for (Map.Entry<Integer, BitSet> trap : blueprint.starts().congested(replications).entrySet()) {
      BitSet congested = trap.getValue();
      if (congested.isEmpty()) {
        continue;
      }
      String name = blueprint.network().stationNames().get(trap.getKey());
      int customers = blueprint.columns().of(Total.CUSTOMER_TIME, trap.getKey());
      int visits = blueprint.columns().of(Total.VISITS, trap.getKey());
      if (IntStream.of(customers, visits).anyMatch(column -> disagree(column, congested))) {
        example = disagreeing.isEmpty() ? describe(name, customers, congested) : example;
        disagreeing.add(name);
      } else if (IntStream.of(customers, visits).anyMatch(column -> lasts(column, congested))) {
        lasting.add(name);
      }
    }
    List<Warning> doubts = new ArrayList<>();
    if (!disagreeing.isEmpty()) {
      doubts.add(
          WarningCode.START_DEPENDENT.at(
              disagreeing,
              "the simulation depends on how it starts at "
                  + Text.names(disagreeing)
                  + ": "
                  + example
                  + ". The estimates mix the two, so the true values may lie well outside the"
                  + " intervals; use an exact method if one applies"));
    }
    if (!lasting.isEmpty()) {
      doubts.add(
          WarningCode.UNRELIABLE_INTERVALS.at(
              lasting,
              "the simulation is too short to tell how often "
                  + Text.names(lasting)
                  + " may pass between calm and congestion"
                  + Assessment.UNRELIABLE));
    }
    return doubts;
  }

  private String describe(String name, int customers, BitSet congested) {
    return "'"
        + name
        + "' holds "
        + Text.number(mean(customers, congested::get), 3)
        + " customers after a congested start and "
        + Text.number(mean(customers, row -> !congested.get(row)), 3)
        + " otherwise";
  }

  private boolean disagree(int column, BitSet congested) {
    double gap = mean(column, congested::get) - mean(column, row -> !congested.get(row));
    double some = congested.cardinality();
    double halfWidth =
        bySegment.relativeHalfWidth(column, Columns.TIME)
            * replications
            / Math.sqrt(some * (replications - some));
    return Math.abs(gap)
        > Math.max(NEGLIGIBLE, MOST_HALF_WIDTHS * halfWidth) * mean(column, row -> true);
  }

  /**
   * Starts that agree in the end have still shown, in their warm-up, what one spell of the rarer
   * state adds to a total. The interval must have room for the spells that the run may have missed.
   */
  private boolean lasts(int column, BitSet congested) {
    double some = congested.cardinality();
    double spell =
        Math.max(
            excess(column, congested::get) / some,
            excess(column, row -> !congested.get(row)) / (replications - some));
    double room = Math.max(NEGLIGIBLE, byReplication.relativeHalfWidth(column, Columns.TIME));
    return UNSEEN_SPELLS * spell > room * byReplication.total(column);
  }

  private double excess(int column, IntPredicate rows) {
    double usual = mean(column, row -> true) * warmUp.total(Columns.TIME, rows);
    return Math.abs(warmUp.total(column, rows) - usual);
  }

  private double mean(int column, IntPredicate rows) {
    return byReplication.total(column, rows) / byReplication.total(Columns.TIME, rows);
  }
}
