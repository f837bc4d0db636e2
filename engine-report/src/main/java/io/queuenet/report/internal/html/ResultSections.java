package io.queuenet.report.internal.html;

import io.queuenet.internal.model.Feature;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.model.Network;
import io.queuenet.planner.Solver;
import io.queuenet.report.internal.html.Bars.Part;
import io.queuenet.report.internal.output.Figures;
import io.queuenet.report.internal.output.ResultText;
import io.queuenet.report.internal.output.Tables;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.ResourceResult;
import io.queuenet.result.Result;
import io.queuenet.result.StationResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sections that describe one solved network. */
final class ResultSections {
  private static final int MOST_BARS = 15;

  private static final List<Stoppage> STOPPAGES =
      List.of(
          new Stoppage(Feature.SETUP, Measure.SETUP_SERVERS, "series-2", "setup"),
          new Stoppage(Feature.BREAKDOWNS, Measure.REPAIRING_SERVERS, "series-3", "repair"),
          new Stoppage(Feature.BLOCKING, Measure.BLOCKED_SERVERS, "series-7", "blocked"));

  /** A way in which a server is busy without serving. */
  private record Stoppage(Feature feature, Measure measure, String style, String label) {}

  private ResultSections() {}

  /** Says by which method the figures were found, and in which unit they are. */
  static String basis(Result result) {
    String unit = Figures.unit(result.network());
    String method =
        Solver.simulationOf(result).isPresent()
            ? "Estimates, by simulation; ± is the half-width of a 95% confidence interval"
            : (result.exact() ? "Exact, by " : "An approximation, by ") + result.method();
    return method
        + "."
        + (unit.isEmpty() ? "" : " Times are in " + unit + ", rates per " + unit + ".");
  }

  /** Names the bottleneck, and says how long customers take and how many are lost. */
  static String verdict(Result result) {
    List<ClassResult> classes = result.classes();
    ClassResult slowest =
        Collections.max(classes, Comparator.comparingDouble(ClassResult::responseTime));
    ClassResult worst =
        Collections.max(classes, Comparator.comparingDouble(ClassResult::lossProbability));
    String losses =
        " Losses are "
            + Figures.chance(worst.lossProbability())
            + (classes.size() == 1 ? "." : " in the worst class, " + worst.name() + ".");
    return bottleneck(FlatResult.of(result))
        + (classes.size() == 1
            ? "The mean response time is "
            : "The slowest class is " + slowest.name() + ", with a mean response time of ")
        + Figures.time(slowest.responseTime(), result.network())
        + "."
        + (worst.lossProbability() > 0 ? losses : "");
  }

  private static String bottleneck(FlatResult result) {
    if (result.system().bottleneckResource() >= 0) {
      ResourceResult resource = result.resources().get(result.system().bottleneckResource());
      String held = Figures.percent(resource.utilization());
      return "The bottleneck is the resource " + resource.name() + ", " + held + " held. ";
    }
    if (result.bottleneckStation() < 0) {
      return "Nobody waits anywhere. ";
    }
    StationResult station = result.stations().get(result.bottleneckStation());
    String busy = ResultText.utilization(station);
    return "The bottleneck is " + station.name() + ", " + busy + " busy. ";
  }

  static void addAll(Page page, Result solved) {
    FlatResult result = FlatResult.of(solved);
    int[] busiest = ResultText.busiestFirst(result);
    addUtilization(page, result, busiest);
    addResources(page, result);
    addTimeShares(page, result);
    NetworkDrawing drawing = new NetworkDrawing(result, busiest);
    drawing.addTo(page.section("The network", drawing.note()));
    ResultTables.addAll(page, result, busiest);
  }

  private static void addUtilization(Page page, FlatResult result, int[] busiest) {
    Network network = result.network();
    Markup markup = page.section("Utilization", part("busiest", busiest.length, "stations"));
    List<Stoppage> stoppages =
        STOPPAGES.stream().filter(kind -> result.network().uses(kind.feature())).toList();
    for (int index :
        Arrays.stream(busiest)
            .filter(station -> network.servers(station) != Network.INFINITE_SERVERS)
            .limit(MOST_BARS)
            .toArray()) {
      StationResult station = result.stations().get(index);
      List<Part> parts = new ArrayList<>();
      for (Stoppage kind : stoppages) {
        double servers = result.means().get(kind.measure(), index);
        parts.add(new Part(kind.style(), servers / Tables.servers(network, index)));
      }
      double serving = station.utilization() - parts.stream().mapToDouble(Part::share).sum();
      parts.add(0, new Part(Bars.level(station.utilization()), serving));
      Bars.add(markup, station.name(), ResultText.utilization(station), parts.toArray(Part[]::new));
    }
    if (!stoppages.isEmpty()) {
      markup.open("p", "class", "legend key");
      stoppages.forEach(kind -> markup.element("span", kind.label(), "class", kind.style()));
      markup.close("p");
    }
  }

  private static void addResources(Page page, Result result) {
    int[] fullest = Tables.resources(result).ranked();
    if (fullest.length == 0) {
      return;
    }
    Markup markup = page.section("Units held", part("fullest", fullest.length, "resources"));
    for (int rank = 0; rank < Math.min(MOST_BARS, fullest.length); rank++) {
      ResourceResult resource = result.resources().get(fullest[rank]);
      double held = resource.utilization();
      Bars.add(markup, resource.name(), Figures.percent(held), new Part(Bars.level(held), held));
    }
  }

  /**
   * By Little's law a place's share of the customers is its share of their time. The places are the
   * stations and, after them, the lines for resources.
   */
  private static void addTimeShares(Page page, FlatResult result) {
    int stations = result.stations().size();
    double[] customers =
        DoubleStream.concat(
                Arrays.stream(result.means().customers()),
                result.resources().stream().mapToDouble(ResourceResult::waiting))
            .toArray();
    double total = Arrays.stream(customers).sum();
    double largest = Arrays.stream(customers).max().orElse(0);
    if (total == 0) {
      return;
    }
    boolean anyResource = customers.length > stations;
    Markup markup =
        page.section(
            "Where the time goes",
            "Each station's share of all customers' time, in service (dark) and waiting (light). "
                + (anyResource ? "Waits for resources are included. " : "")
                + (result.network().uses(Feature.PARALLEL) ? "Parallel branches each count. " : "")
                + part("largest", customers.length, anyResource ? "places" : "stations"));
    for (int index :
        IntStream.range(0, customers.length)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -customers[place]))
            .limit(MOST_BARS)
            .toList()) {
      String share = Figures.percent(customers[index] / total);
      if (index >= stations) {
        String label = "wait for " + result.resources().get(index - stations).name();
        Bars.add(markup, label, share, new Part("waiting", customers[index] / largest));
        continue;
      }
      StationResult station = result.stations().get(index);
      double served =
          result.network().uses(Feature.SERVICE_BATCH)
              ? station.customers() - station.waiting()
              : station.busyServers();
      Bars.add(
          markup,
          station.name(),
          share,
          new Part("service", served / largest),
          new Part("waiting", station.waiting() / largest));
    }
  }

  private static String part(String ranking, int count, String nouns) {
    return count > MOST_BARS ? "The " + ranking + " of " + count + " " + nouns + "." : "";
  }
}
