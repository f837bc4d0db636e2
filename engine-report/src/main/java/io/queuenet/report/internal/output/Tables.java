package io.queuenet.report.internal.output;

import static io.queuenet.report.internal.output.Table.Kind.CHANCE;
import static io.queuenet.report.internal.output.Table.Kind.NUMBER;
import static io.queuenet.report.internal.output.Table.Kind.SHARE;

import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.model.Network;
import io.queuenet.report.internal.output.Table.Column;
import io.queuenet.result.Measure;
import io.queuenet.result.OperationResult;
import io.queuenet.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The tables of a result. Each has only the rows and columns that the model calls for. */
public final class Tables {
  private Tables() {}

  public static Table classes(Result result) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Throughput", "throughput", NUMBER));
    columns.add(new Column("Response time", "responseTime", NUMBER));
    columns.add(new Column("Customers", "customers", NUMBER));
    if (Losses.arePossible(FlatNetwork.of(result.network()))) {
      columns.add(new Column("Lost", "lossProbability", CHANCE));
    }
    List<String> names = result.network().classNames();
    return new Table(
        "Class", names, IntStream.range(0, names.size()).toArray(), Means::classes, columns);
  }

  /** Returns the figures that every station has, for a page with room for them all. */
  public static Table stations(Result result, int[] busiestFirst) {
    Network network = result.network();
    IntToDoubleFunction unlessDelay =
        index -> Double.isFinite(servers(network, index)) ? 1 : Double.POSITIVE_INFINITY;
    return new Table(
        "Station",
        network.stationNames(),
        busiestFirst,
        Means::stations,
        List.of(
            new Column("Throughput", "throughput", NUMBER),
            new Column("Utilization", "utilization", SHARE, unlessDelay),
            new Column("Customers", "customers", NUMBER),
            new Column("Waiting", "waiting", NUMBER),
            new Column("Response time", "responseTime", NUMBER),
            new Column("Waiting time", "waitingTime", NUMBER)));
  }

  /** Returns the stations that lose customers, or lose time to blocking, repairs or setups. */
  public static Table hindrances(Result result) {
    Network network = result.network();
    List<Column> columns = new ArrayList<>();
    double[] worst = new double[network.stationNames().size()];
    for (Measure measure : Measure.values()) {
      String heading =
          switch (measure) {
            case BLOCKING_PROBABILITY -> "Turned away";
            case ABANDONMENT_PROBABILITY -> "Gave up";
            case BLOCKED_SERVERS -> "Blocked";
            case REPAIRING_SERVERS -> "Repair";
            case SETUP_SERVERS -> "Setup";
            default -> "";
          };
      double[] values = heading.isEmpty() ? new double[0] : result.values(measure);
      if (Arrays.stream(values).anyMatch(value -> value > 0)) {
        boolean isLoss =
            measure == Measure.BLOCKING_PROBABILITY || measure == Measure.ABANDONMENT_PROBABILITY;
        IntToDoubleFunction divisor = index -> isLoss ? 1 : servers(network, index);
        columns.add(new Column(heading, measure.toString(), isLoss ? CHANCE : SHARE, divisor));
        Arrays.setAll(worst, at -> Math.max(worst[at], values[at] / divisor.applyAsDouble(at)));
      }
    }
    int[] ranked =
        largestFirst(IntStream.range(0, worst.length).filter(at -> worst[at] > 0), at -> worst[at]);
    return new Table("Station", network.stationNames(), ranked, Means::stations, columns);
  }

  /** Says how to read the table of {@link #hindrances}. */
  public static String note(Table hindrances) {
    List<Table.Kind> kinds = hindrances.columns().stream().map(Column::kind).toList();
    boolean blocked =
        hindrances.columns().stream()
            .anyMatch(column -> column.key().equals(Measure.BLOCKED_SERVERS.toString()));
    return ((kinds.contains(CHANCE) ? "Losses are shares of the station's arrivals. " : "")
            + (kinds.contains(SHARE) ? "Stoppages are parts of the utilization. " : "")
            + (blocked ? "Blocked time makes no station the bottleneck." : ""))
        .strip();
  }

  /** Returns the operations, ranked by how many are under way. */
  public static Table operations(Result result) {
    List<OperationResult> all = result.operations();
    return new Table(
        "Operation",
        result.network().operationNames(),
        largestFirst(
            IntStream.range(0, all.size()),
            index -> all.get(index).throughput() * all.get(index).responseTime()),
        Means::operations,
        List.of(
            new Column("Throughput", "throughput", NUMBER),
            new Column("Response time", "responseTime", NUMBER)));
  }

  /** Returns the resources, ranked by utilization. */
  public static Table resources(Result result) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Utilization", "utilization", SHARE));
    columns.add(new Column("Held", "busyUnits", NUMBER));
    columns.add(new Column("Waiting", "waiting", NUMBER));
    columns.add(new Column("Wait", "waitingTime", NUMBER));
    if (FlatNetwork.of(result.network()).uses(Feature.RESOURCE_CAPACITY)) {
      columns.add(new Column("Turned away", "blockingProbability", CHANCE));
    }
    return new Table(
        "Resource",
        result.network().resourceNames(),
        largestFirst(
            IntStream.range(0, result.resources().size()),
            index -> result.resources().get(index).utilization()),
        Means::resources,
        columns);
  }

  /** Returns the servers of all a station's replicas, which at a delay are infinite. */
  public static double servers(Network network, int station) {
    return network.servers(station) == Network.INFINITE_SERVERS
        ? Double.POSITIVE_INFINITY
        : (double) network.servers(station) * FlatNetwork.of(network).stations().replicas(station);
  }

  private static int[] largestFirst(IntStream indices, IntToDoubleFunction size) {
    return indices
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -size.applyAsDouble(index)))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
