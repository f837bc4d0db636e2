package io.queuenet.report.internal.output;

import static io.queuenet.report.internal.output.Figures.rounded;

import io.queuenet.model.Network;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A result as tables for people: the classes, the stations and the bottleneck. */
public final class ResultText {
  private ResultText() {}

  public static void write(Result result, TextOutput out) {
    writeHeading(result, out);
    writeClasses(result.classes(), out);
    writeStations(result, out);
  }

  /** Starts a page about a model: says which was solved, how, and in which unit. */
  public static void writeHeading(Result result, TextOutput out) {
    Network network = result.network();
    out.distinguishFrom(network.stationNames());
    String unit = Figures.unit(network);
    out.paragraph(
        network.name().map(name -> name + ": ").orElse("")
            + result.method()
            + (result.exact() ? ", exact." : ", approximate.")
            + (unit.isEmpty() ? "" : " Time unit: " + unit + "."));
  }

  /** Returns all the stations' indices, the bottleneck first and then by utilization. */
  public static int[] busiestFirst(Result result) {
    double[] rank = result.values(Measure.UTILIZATION);
    double[] customers = result.values(Measure.CUSTOMERS);
    result
        .bottleneck()
        .ifPresent(name -> rank[result.network().stationIndex(name)] = Double.MAX_VALUE);
    int[] order = new int[rank.length];
    Arrays.setAll(order, index -> index);
    IntArrays.mergeSort(
        order,
        (a, b) ->
            rank[a] == rank[b]
                ? Double.compare(customers[b], customers[a])
                : Double.compare(rank[b], rank[a]));
    return order;
  }

  /** Returns the stations that a page shows: all in file order if they fit, or else the busiest. */
  public static int[] shownStations(Result result, TextOutput out) {
    int count = result.stations().size();
    if (count > out.mostRows()) {
      return Arrays.copyOf(busiestFirst(result), out.mostRows());
    }
    int[] all = new int[count];
    Arrays.setAll(all, index -> index);
    return all;
  }

  /** Returns a utilization as a percentage, or a dash at a delay. */
  public static String utilization(StationResult station) {
    return station.servers() == Network.INFINITE_SERVERS
        ? "-"
        : Figures.percent(station.utilization());
  }

  public static void writeClasses(List<ClassResult> classes, TextOutput out) {
    List<List<String>> rows = new ArrayList<>();
    for (ClassResult means : classes) {
      rows.add(
          List.of(
              means.name(),
              rounded(means.throughput()),
              rounded(means.responseTime()),
              rounded(means.customers())));
    }
    out.table(1, List.of("Class", "Throughput", "Response time", "Customers"), rows);
  }

  public static void writeStations(Result result, TextOutput out) {
    String bottleneck = result.bottleneck().orElse("");
    List<List<String>> rows = new ArrayList<>();
    for (int index : shownStations(result, out)) {
      StationResult station = result.stations().get(index);
      rows.add(
          List.of(
              station.name() + (station.name().equals(bottleneck) ? TextOutput.MARK : ""),
              Figures.servers(station.servers()).toString(),
              rounded(station.throughput()),
              utilization(station),
              rounded(station.customers()),
              rounded(station.responseTime()),
              rounded(station.waitingTime())));
    }
    out.table(
        1,
        List.of("Station", "Servers", "Throughput", "Utilization", "Customers", "Response", "Wait"),
        rows);
    if (!bottleneck.isEmpty()) {
      out.blankLine();
      out.paragraph("* Bottleneck: " + bottleneck + ". Station times are per visit.");
    }
    out.notShown("busiest", result.stations().size(), "station");
  }
}
