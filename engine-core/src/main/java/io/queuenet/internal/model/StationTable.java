package io.queuenet.internal.model;

import io.queuenet.internal.Problems;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;

/**
 * The stations, one array entry each. What a class may override, solvers read from the {@link
 * StopTable}.
 */
public final class StationTable {
  public static final List<Attribute> ATTRIBUTES =
      Attribute.storedAt(Attribute.Level.STATION, Attribute.Level.SERVICE);

  public static final double[] NO_SPEEDUP = {};

  private static final Discipline[] DISCIPLINES = Discipline.values();

  private final Names names;
  private final Columns columns;
  private final double[][] speedup;
  private final boolean hasSpeedup;

  // These two repeat a column in the type that solvers want.
  private final int[] servers;
  private final Discipline[] discipline;

  public StationTable(Names names, Columns columns, double[][] speedup) {
    this.names = names;
    this.columns = columns;
    this.speedup = speedup;
    this.hasSpeedup = Arrays.stream(speedup).anyMatch(factors -> factors.length > 0);
    this.servers = counts(columns);
    this.discipline = disciplines(columns);
  }

  private StationTable(StationTable old, Attribute changed, Columns columns) {
    this.names = old.names;
    this.columns = columns;
    this.speedup = old.speedup;
    this.hasSpeedup = old.hasSpeedup;
    this.servers = changed == Attribute.SERVERS ? counts(columns) : old.servers;
    this.discipline = changed == Attribute.DISCIPLINE ? disciplines(columns) : old.discipline;
  }

  private static int[] counts(Columns columns) {
    double[] column = columns.get(Attribute.SERVERS);
    int[] counts = new int[column.length];
    for (int station = 0; station < counts.length; station++) {
      counts[station] = (int) column[station];
    }
    return counts;
  }

  private static Discipline[] disciplines(Columns columns) {
    double[] column = columns.get(Attribute.DISCIPLINE);
    Discipline[] disciplines = new Discipline[column.length];
    for (int station = 0; station < disciplines.length; station++) {
      disciplines[station] = DISCIPLINES[(int) column[station]];
    }
    return disciplines;
  }

  /** Replaces one attribute at all stations, unchecked, and takes the array over. */
  public StationTable with(Attribute attribute, double[] column) {
    return column == get(attribute)
        ? this
        : new StationTable(this, attribute, columns.with(attribute, column));
  }

  /** Replaces all the speedups, unchecked, and takes the arrays over. */
  public StationTable withSpeedup(double[][] factors) {
    return new StationTable(names, columns, factors);
  }

  /** Returns a table of one station. */
  public StationTable select(int station) {
    return new StationTable(
        Names.of(List.of(names.get(station))),
        columns.select(station),
        new double[][] {speedup[station]});
  }

  /** Returns one of the {@link #ATTRIBUTES} by station; the array itself, not a copy. */
  public double[] get(Attribute attribute) {
    return columns.get(attribute);
  }

  public Names names() {
    return names;
  }

  public int count() {
    return servers.length;
  }

  public int[] servers() {
    return servers;
  }

  public Discipline[] discipline() {
    return discipline;
  }

  /** Returns the stations' own times, NaN where a station has times by class only. */
  public double[] serviceTime() {
    return get(Attribute.SERVICE_TIME);
  }

  /** Returns lists that are empty unless a station is load-dependent, and so has one server. */
  public double[][] speedup() {
    return speedup;
  }

  public double[] cost() {
    return get(Attribute.COST);
  }

  public double[] flowMultiplier() {
    return get(Attribute.FLOW_MULTIPLIER);
  }

  /** Returns NaN where none was measured. */
  public double[] variabilityFactor() {
    return get(Attribute.VARIABILITY_FACTOR);
  }

  /** Returns the number of copies. The servers, the capacity and the rates are those of one. */
  public int replicas(int station) {
    return (int) get(Attribute.REPLICAS)[station];
  }

  public Balancing balancing(int station) {
    return Balancing.values()[(int) get(Attribute.BALANCING)[station]];
  }

  public boolean isDelay(int station) {
    return servers[station] == Network.INFINITE_SERVERS;
  }

  public boolean isLoadDependent(int station) {
    return speedup[station].length > 0;
  }

  /** Tells whether all classes wait alike. */
  public boolean servesInOrder(int station) {
    return switch (discipline[station]) {
      case FCFS -> true;
      case PS, LCFS_PR, PRIORITY, PRIORITY_PR -> false;
    };
  }

  /** Returns the work done per unit time with so many customers present, at least one. */
  public double rate(int station, int customers) {
    double[] factors = speedup[station];
    return factors.length > 0
        ? factors[Math.min(customers, factors.length) - 1]
        : Math.min(customers, servers[station]);
  }

  /** Returns the work done per unit time under an endless queue; infinite at a delay. */
  public double saturatedRate(int station) {
    return isDelay(station) ? Double.POSITIVE_INFINITY : rate(station, Integer.MAX_VALUE);
  }

  /** Reports a problem with one station's attribute. */
  public void reject(int station, Attribute attribute, String cause, Problems problems) {
    problems.add("stations." + names.get(station) + "." + attribute, cause, names.get(station));
  }

  void addFeatures(EnumSet<Feature> features) {
    features.addAll(columns.features());
    if (hasSpeedup) {
      features.add(Feature.SPEEDUP);
    }
  }
}
