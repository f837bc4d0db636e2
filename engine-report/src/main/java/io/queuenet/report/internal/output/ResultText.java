package io.queuenet.report.internal.output;

import static io.queuenet.report.internal.output.Figures.rounded;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Network;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A result as tables for people: the classes, the stations, and what real systems add. */
public final class ResultText {
  private ResultText() {}

  public static void write(Result result, TextOutput out) {
    writeHeading(result, out);
    writeClasses(result.classes(), Losses.arePossible(FlatNetwork.of(result.network())), out);
    writeStations(result, out);
    SystemText.write(result, out);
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
    int bottleneck = bottleneckStation(result);
    if (bottleneck >= 0) {
      rank[bottleneck] = Double.MAX_VALUE;
    }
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

  /** Returns -1 if the bottleneck is no station. A resource may have a station's name. */
  private static int bottleneckStation(Result result) {
    FlatResult flat = FlatResult.of(result);
    return flat.system().bottleneckResource() < 0 ? flat.bottleneckStation() : -1;
  }

  /** Returns a station's servers, after the number of its replicas if it has several. */
  public static String servers(Network network, int station) {
    int replicas = FlatNetwork.of(network).stations().replicas(station);
    return (replicas > 1 ? replicas + " x " : "") + Figures.servers(network.servers(station));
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

  /** Writes the classes, with their losses if there are any. */
  public static void writeClasses(List<ClassResult> classes, TextOutput out) {
    writeClasses(classes, classes.stream().anyMatch(means -> means.lossProbability() > 0), out);
  }

  private static void writeClasses(List<ClassResult> classes, boolean losses, TextOutput out) {
    int columns = losses ? 5 : 4;
    List<List<String>> rows = new ArrayList<>();
    for (ClassResult means : classes) {
      rows.add(
          List.of(
                  means.name(),
                  rounded(means.throughput()),
                  rounded(means.responseTime()),
                  rounded(means.customers()),
                  Figures.chance(means.lossProbability()))
              .subList(0, columns));
    }
    List<String> headings = List.of("Class", "Throughput", "Response time", "Customers", "Lost");
    out.table(1, headings.subList(0, columns), rows);
  }

  static String footnote(String bottleneck) {
    return "* Bottleneck: " + bottleneck + ". Station times are per visit.";
  }

  public static void writeStations(Result result, TextOutput out) {
    int bottleneck = bottleneckStation(result);
    List<List<String>> rows = new ArrayList<>();
    for (int index : shownStations(result, out)) {
      StationResult station = result.stations().get(index);
      rows.add(
          List.of(
              station.name() + (index == bottleneck ? TextOutput.MARK : ""),
              servers(result.network(), index),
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
    if (bottleneck >= 0) {
      out.blankLine();
      out.paragraph(footnote(result.network().stationNames().get(bottleneck)));
    }
    out.notShown("busiest", result.stations().size(), "station");
  }
}
