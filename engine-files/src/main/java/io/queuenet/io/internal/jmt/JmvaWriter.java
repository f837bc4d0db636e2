package io.queuenet.io.internal.jmt;

import static io.queuenet.io.internal.text.Numeral.format;
import static java.util.stream.Collectors.joining;

import io.queuenet.error.InvalidModelException;
import io.queuenet.error.TooLargeException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Chain;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.io.internal.text.Export;
import io.queuenet.io.internal.xml.FreshNames;
import io.queuenet.io.internal.xml.JmtLosses;
import io.queuenet.io.internal.xml.XmlWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Streams a model as .jmva. JMVA knows only visits, so routing is solved for them, and classes
 * joined by switches become one class whose service times are their means, weighted by visits.
 */
public final class JmvaWriter implements Export {
  public static final Support SUPPORT =
      ProductForm.SUPPORT.exact(Feature.PRIORITY, Feature.PRIORITY_PR).ignored(Feature.COST);

  private static final int LONGEST_TIME_LIST = 1_000_000;

  private final FlatNetwork network;
  private final StationTable stations;
  private final List<Chain> chains;
  private final Flows flows;
  private final double[] arrivalRates;
  private final double[] thinkTimes;
  private final long population;
  private final boolean thinks;
  private final String thinkStation;

  public JmvaWriter(FlatNetwork network) {
    this.network = network;
    stations = network.stations();
    chains = network.chains();
    flows = FlowSolver.solve(network);
    arrivalRates = chains.stream().mapToDouble(this::arrivalRate).toArray();
    thinkTimes = chains.stream().mapToDouble(flows::thinkTime).toArray();
    population = chains.stream().mapToLong(network::population).sum();
    thinks = Arrays.stream(thinkTimes).anyMatch(time -> time > 0);
    thinkStation = new FreshNames(network.stationNames()).take("Think");
    checkPriorities();
    if (population > LONGEST_TIME_LIST && hasLoadDependence()) {
      throw new TooLargeException(
          "JMVA lists a load-dependent time for each customer, and the limit is "
              + LONGEST_TIME_LIST);
    }
  }

  private void checkPriorities() {
    for (Chain chain : chains) {
      if (Arrays.stream(chain.classes())
              .map(index -> JmtLosses.priority(network, index))
              .distinct()
              .count()
          > 1) {
        throw new InvalidModelException(
            "classes." + name(chain) + ".priority",
            "cannot be written for JMVA, where the classes that it switches to become one; use .jsimg");
      }
    }
    for (int station = 0; station < stations.count(); station++) {
      if (stations.isLoadDependent(station) && !kind(station).equals("listation")) {
        throw new InvalidModelException(
            "stations." + stations.names().get(station) + ".speedup",
            "cannot be written for JMVA at a priority station");
      }
    }
  }

  private String kind(int station) {
    return switch (stations.discipline()[station]) {
      case FCFS, PS, LCFS_PR -> "listation";
      case PRIORITY -> "holstation";
      case PRIORITY_PR -> "prsstation";
    };
  }

  private boolean hasPriorities() {
    return network.uses(Feature.PRIORITY) || network.uses(Feature.PRIORITY_PR);
  }

  private double arrivalRate(Chain chain) {
    return Arrays.stream(chain.classes())
        .mapToDouble(index -> network.classes().get(index).arrivalRate())
        .sum();
  }

  private boolean hasLoadDependence() {
    return IntStream.range(0, stations.count()).anyMatch(stations::isLoadDependent);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = JmtLosses.of(network);
    if (hasPriorities()) {
      warnings.add(
          "JMVA has priority stations only after 1.2.1, and only approximates them. It takes all times as exponential, and other queues as processor sharing, so results may change");
    } else {
      ProductForm.obstacle(flows)
          .ifPresent(
              cause ->
                  warnings.add("results will change: JMVA assumes product form, but " + cause));
    }
    List<String> merged =
        chains.stream().filter(chain -> chain.classes().length > 1).map(this::name).toList();
    if (!merged.isEmpty()) {
      warnings.add(
          "JMVA has no class switching, so classes joined by switches were merged into "
              + Text.names(merged)
              + "; the stations' totals stay the same");
    }
    List<String> empty =
        chains.stream()
            .filter(chain -> chain.closed() && network.population(chain) == 0)
            .map(this::name)
            .toList();
    if (!empty.isEmpty()) {
      warnings.add(
          "JMVA rejects a population of 0; give class "
              + Text.names(empty)
              + " customers there, or remove it");
    }
    if (thinks) {
      warnings.add(JmtLosses.thinkingMoved(thinkStation));
    }
    if (network.hasOpenChain() && hasLoadDependence()) {
      warnings.add("JMVA itself cannot solve open classes at load-dependent stations");
    }
    if (network.hasClosedChain()
        && IntStream.range(0, stations.count())
            .anyMatch(i -> stations.servers()[i] > 1 && !stations.isDelay(i))) {
      warnings.add("JMVA only approximates closed models with several servers at a station");
    }
    return warnings;
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    XmlWriter xml = new XmlWriter(out);
    xml.open(
        "model",
        "xmlns:xsi",
        XmlWriter.SCHEMA_INSTANCE,
        "xsi:noNamespaceSchemaLocation",
        "JMTmodel.xsd");
    if (network.name().isPresent()) {
      xml.text("description", network.name().get());
    }
    xml.open("parameters");
    writeClasses(xml);
    writeStations(xml);
    writeReferences(xml);
    xml.close();
    xml.open("algParams");
    xml.empty("algType", "maxSamples", "10000", "name", "MVA", "tolerance", "1.0E-7");
    xml.empty("compareAlgs", "value", "false");
    xml.close();
    xml.close();
  }

  private void writeClasses(XmlWriter xml) throws IOException {
    xml.open("classes", "number", format(chains.size()));
    for (int index = 0; index < chains.size(); index++) {
      Chain chain = chains.get(index);
      List<String> attributes = new ArrayList<>(List.of("name", name(chain)));
      attributes.addAll(
          chain.closed()
              ? List.of("population", format(network.population(chain)))
              : List.of("rate", format(arrivalRates[index])));
      if (hasPriorities()) {
        attributes.addAll(List.of("priority", "" + JmtLosses.priority(network, chain.leadClass())));
      }
      xml.empty(chain.closed() ? "closedclass" : "openclass", attributes.toArray(new String[0]));
    }
    xml.close();
  }

  private void writeStations(XmlWriter xml) throws IOException {
    xml.open("stations", "number", format(stations.count() + (thinks ? 1 : 0)));
    for (int station = 0; station < stations.count(); station++) {
      writeStation(xml, station);
    }
    if (thinks) {
      xml.open("delaystation", "name", thinkStation);
      double[] visits = chains.stream().mapToDouble(chain -> chain.closed() ? 1 : 0).toArray();
      writeService(xml, thinkTimes, visits, -1);
      xml.close();
    }
    xml.close();
  }

  private void writeStation(XmlWriter xml, int station) throws IOException {
    double[] visits = new double[chains.size()];
    double[] times = new double[chains.size()];
    StopTable stops = network.stops();
    for (int k = stops.stationStart()[station]; k < stops.stationStart()[station + 1]; k++) {
      int stop = stops.byStation()[k];
      int chain = network.classes().get(stops.classIndex()[stop]).chain();
      double added = visits(stop);
      visits[chain] += added;
      // A running mean returns equal times unchanged, which a quotient of sums would not.
      double weight = visits[chain] > 0 ? added / visits[chain] : 1;
      times[chain] =
          weight == 1
              ? stops.serviceTime()[stop]
              : times[chain] + weight * (stops.serviceTime()[stop] - times[chain]);
    }
    String name = stations.names().get(station);
    if (stations.isDelay(station)) {
      xml.open("delaystation", "name", name);
    } else {
      String kind = stations.isLoadDependent(station) ? "ldstation" : kind(station);
      xml.open(kind, "name", name, "servers", format(stations.servers()[station]));
    }
    writeService(xml, times, visits, stations.isLoadDependent(station) ? station : -1);
    xml.close();
  }

  private double visits(int stop) {
    FlatClass owner = network.classes().get(network.stops().classIndex()[stop]);
    if (owner.path() != FlatClass.Path.ROUTING) {
      return network.stops().visits()[stop];
    }
    double rate = arrivalRates[owner.chain()];
    return rate > 0 ? flows.rate()[stop] / rate : flows.rate()[stop];
  }

  private void writeService(XmlWriter xml, double[] times, double[] visits, int loadDependent)
      throws IOException {
    xml.open("servicetimes");
    for (int index = 0; index < chains.size(); index++) {
      String name = name(chains.get(index));
      if (loadDependent < 0) {
        xml.text("servicetime", format(times[index]), "customerclass", name);
      } else {
        xml.text("servicetimes", timeList(loadDependent, times[index]), "customerclass", name);
      }
    }
    xml.close();
    xml.open("visits");
    for (int index = 0; index < chains.size(); index++) {
      xml.text("visit", format(visits[index]), "customerclass", name(chains.get(index)));
    }
    xml.close();
  }

  /** JMVA turns a list into zeros unless it has exactly one time for each closed customer. */
  private String timeList(int station, double time) {
    long least = network.hasOpenChain() ? stations.speedup()[station].length : 1;
    return IntStream.rangeClosed(1, (int) Math.max(population, least))
        .mapToObj(present -> format(time / stations.rate(station, present)))
        .collect(joining(";"));
  }

  private void writeReferences(XmlWriter xml) throws IOException {
    xml.open("ReferenceStation", "number", format(chains.size()));
    for (Chain chain : chains) {
      String reference =
          !chain.closed() ? "Arrival Process" : thinks ? thinkStation : referenceStation(chain);
      xml.empty("Class", "name", name(chain), "refStation", reference);
    }
    xml.close();
  }

  /** JMVA reports a class's throughput at this station, so one visit per cycle suits best. */
  private String referenceStation(Chain chain) {
    FlatClass lead = network.classes().get(chain.leadClass());
    int best = lead.referenceStop();
    for (int stop = lead.firstStop(); lead.referenceStop() < 0 && stop < lead.endStop(); stop++) {
      if (visits(stop) > 0 && (best < 0 || (visits(stop) == 1 && visits(best) != 1))) {
        best = stop;
      }
    }
    return best < 0 ? stations.names().get(0) : network.stationNameOfStop(best);
  }

  private String name(Chain chain) {
    return network.classNames().get(chain.leadClass());
  }
}
