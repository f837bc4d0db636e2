package io.queuenet.report.internal.html;

import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Network;
import io.queuenet.report.internal.html.Bars.Part;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The sections that describe one solved network. */
final class ResultSections {
  private static final int MOST_BARS = 15;

  private ResultSections() {}

  /** Says by which method the figures were found, and in which unit they are. */
  static String basis(Result result) {
    String unit = Figures.unit(result.network());
    return (result.exact() ? "Exact, by " : "An approximation, by ")
        + result.method()
        + "."
        + (unit.isEmpty() ? "" : " Times are in " + unit + ", rates per " + unit + ".");
  }

  /** Names the bottleneck, and says how long customers take. */
  static String verdict(Result result) {
    String bottleneck =
        result
            .bottleneck()
            .map(
                name ->
                    "The bottleneck is "
                        + name
                        + ", "
                        + ResultText.utilization(result.station(name))
                        + " busy. ")
            .orElse("Nobody waits anywhere. ");
    ClassResult slowest =
        result.classes().stream()
            .max(Comparator.comparingDouble(ClassResult::responseTime))
            .orElseThrow();
    return bottleneck
        + (result.classes().size() == 1
            ? "The mean response time is "
            : "The slowest class is " + slowest.name() + ", with a mean response time of ")
        + Figures.time(slowest.responseTime(), result.network())
        + ".";
  }

  static void addAll(Page page, Result result) {
    int[] busiest = ResultText.busiestFirst(result);
    addUtilization(page, result, busiest);
    addTimeShares(page, result);
    FlowGraph graph = FlowGraph.of(FlatResult.of(result), busiest);
    String part =
        graph.stations().size() < busiest.length
            ? "The busiest stations and their main neighbours, "
                + graph.stations().size()
                + " of "
                + busiest.length
                + ". "
            : "";
    new NetworkDrawing(result, graph)
        .addTo(
            page.section(
                "The network",
                part
                    + (graph.flows().isEmpty()
                        ? "The model states no moves among these stations."
                        : "Thicker arrows carry more customers; dashed ones come from outside.")));
    addTables(page, result, busiest);
  }

  private static void addUtilization(Page page, Result result, int[] busiest) {
    Markup markup = page.section("Utilization", part("busiest", busiest.length));
    Arrays.stream(busiest)
        .mapToObj(result.stations()::get)
        .filter(station -> station.servers() != Network.INFINITE_SERVERS)
        .limit(MOST_BARS)
        .forEach(
            station ->
                Bars.add(
                    markup,
                    station.name(),
                    ResultText.utilization(station),
                    new Part(Bars.level(station.utilization()), station.utilization())));
  }

  /** By Little's law a station's share of the customers is its share of their time. */
  private static void addTimeShares(Page page, Result result) {
    double[] customers = result.values(Measure.CUSTOMERS);
    double total = Arrays.stream(customers).sum();
    double largest = Arrays.stream(customers).max().orElse(0);
    if (total == 0) {
      return;
    }
    Markup markup =
        page.section(
            "Where the time goes",
            "Each station's share of all customers' time, in service (dark) and waiting (light). "
                + part("largest", customers.length));
    IntStream.range(0, customers.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -customers[index]))
        .limit(MOST_BARS)
        .map(result.stations()::get)
        .forEach(
            station ->
                Bars.add(
                    markup,
                    station.name(),
                    Figures.percent(station.customers() / total),
                    new Part("service", station.busyServers() / largest),
                    new Part("waiting", station.waiting() / largest)));
  }

  private static String part(String ranking, int stations) {
    return stations > MOST_BARS ? "The " + ranking + " of " + stations + " stations." : "";
  }

  private static void addTables(Page page, Result result, int[] busiest) {
    DataTable.add(
        page.section("Classes", ""),
        "classes",
        List.of("Class", "Throughput", "Response time", "Customers"),
        result.classes().stream()
            .<List<?>>map(
                means ->
                    List.of(
                        means.name(), means.throughput(), means.responseTime(), means.customers()))
            .toList());
    DataTable.add(
        page.section("Stations", "Times are per visit. Choose a heading to sort by it."),
        "stations",
        List.of(
            "Station",
            "Servers",
            "Throughput",
            "Utilization %",
            "Customers",
            "Waiting",
            "Response time",
            "Waiting time"),
        () -> Arrays.stream(busiest).<List<?>>mapToObj(index -> row(result, index)).iterator());
  }

  private static List<?> row(Result result, int index) {
    StationResult station = result.stations().get(index);
    return Arrays.asList(
        station.name(),
        Figures.servers(station.servers()),
        station.throughput(),
        station.servers() == Network.INFINITE_SERVERS ? null : station.utilization(),
        station.customers(),
        station.waiting(),
        station.responseTime(),
        station.waitingTime());
  }
}
