package io.queuenet.io.internal.jsim;

import static io.queuenet.io.internal.text.Numeral.format;

import io.queuenet.internal.Problems;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Support;
import io.queuenet.io.internal.text.Export;
import io.queuenet.io.internal.xml.JmtLosses;
import io.queuenet.io.internal.xml.XmlWriter;
import io.queuenet.model.Discipline;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Streams a model as .jsimg, asking the simulator for each station's main measures. */
public final class JsimWriter implements Export {
  public static final Support SUPPORT = ProductForm.SUPPORT;

  private static final List<String> MEASURES =
      List.of("Number of Customers", "Response Time", "Throughput", "Utilization");

  private final FlatNetwork network;
  private final Wiring wiring;
  private final Layout layout;

  public JsimWriter(FlatNetwork network) {
    this.network = network;
    this.wiring = new Wiring(network);
    this.layout = new Layout(network, wiring);
    StationTable stations = network.stations();
    Problems problems = new Problems();
    for (int station = 0; station < stations.count(); station++) {
      String name = stations.names().get(station);
      String place = "stations." + name;
      if (stations.isLoadDependent(station)) {
        problems.add(place + ".speedup", "cannot be written for JSIM; use .jmva", name);
      }
      if (stations.flowMultiplier()[station] != 1) {
        problems.add(place + ".flowMultiplier", "cannot be written for JSIM", name);
      }
    }
    problems.throwIfAny();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = JmtLosses.of(network);
    if (wiring.isUsed(wiring.think)) {
      warnings.add(JmtLosses.thinkingMoved(wiring.name(wiring.think)));
    }
    if (!layout.stations(false).isEmpty()) {
      warnings.add(
          "JSIM rejects a station that nobody visits, so "
              + Text.names(layout.stations(false))
              + " was left out");
    }
    warn(
        warnings,
        owner -> owner.path() != FlatClass.Path.ROUTING,
        "got random routing with the same mean visits; exact results stay the same, but others may"
            + " change");
    warn(
        warnings,
        this::hasSeveralGeneralStreams,
        "got one source for all its arrivals, which changes their SCVs");
    warn(
        warnings,
        owner ->
            owner.path() == FlatClass.Path.VISITS
                && owner.arrivalRate() > 0
                && visitsUnderOne(owner),
        "makes less than one visit in all, so some of its customers go straight to the sink");
    if (Arrays.asList(network.stations().discipline()).contains(Discipline.LCFS_PR)) {
      warnings.add(
          "lcfs-pr was written for JMT 1.2.1; the command line of later versions wants a"
              + " PreemptiveStrategy too");
    }
    if (!Arrays.stream(network.stations().variabilityFactor()).allMatch(Double::isNaN)) {
      warnings.add("JSIM has no variabilityFactor; results will change");
    }
    return warnings;
  }

  private void warn(List<String> warnings, Predicate<FlatClass> concerned, String change) {
    List<String> names = network.classes().stream().filter(concerned).map(FlatClass::name).toList();
    if (!names.isEmpty()) {
      warnings.add("class " + Text.names(names) + " " + change);
    }
  }

  private boolean visitsUnderOne(FlatClass owner) {
    return Arrays.stream(network.stops().visits(), owner.firstStop(), owner.endStop()).sum() < 1;
  }

  private boolean hasSeveralGeneralStreams(FlatClass owner) {
    StopTable stops = network.stops();
    int[] entries =
        IntStream.range(owner.firstStop(), owner.endStop())
            .filter(stop -> stops.arrivalRate()[stop] > 0)
            .toArray();
    return entries.length > 1 && Arrays.stream(entries).anyMatch(s -> stops.arrivalScv()[s] != 1);
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    XmlWriter xml = new XmlWriter(out);
    String name = network.name().orElse("model");
    String schema = "xsi:noNamespaceSchemaLocation";
    xml.open(
        "archive",
        "xmlns:xsi",
        XmlWriter.SCHEMA_INSTANCE,
        "name",
        name,
        "timestamp",
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        schema,
        "Archive.xsd");
    xml.open("sim", "maxSamples", "1000000", "name", name, schema, "SIMmodeldefinition.xsd");
    for (int index = 0; index < network.classes().size(); index++) {
      writeClass(xml, index);
    }
    NodeWriter nodes = new NodeWriter(network, wiring, layout, xml);
    for (int node : layout.nodes()) {
      nodes.write(node);
    }
    for (String station : layout.stations(true)) {
      writeMeasures(xml, station);
    }
    for (int node : layout.nodes()) {
      writeConnections(xml, node);
    }
    writePreload(xml);
    xml.close();
    xml.close();
  }

  private void writeClass(XmlWriter xml, int index) throws IOException {
    FlatClass owner = network.classes().get(index);
    List<String> attributes = new ArrayList<>(List.of("name", owner.name(), "priority", "0"));
    if (network.chainOf(index).closed()) {
      attributes.addAll(List.of("type", "closed", "customers", format(owner.population())));
      attributes.addAll(List.of("referenceSource", wiring.name(wiring.reference(owner))));
    } else {
      String source = owner.arrivalRate() > 0 ? wiring.name(wiring.source) : "ClassSwitch";
      attributes.addAll(List.of("type", "open", "referenceSource", source));
    }
    xml.empty("userClass", attributes.toArray(new String[0]));
  }

  private static void writeMeasures(XmlWriter xml, String station) throws IOException {
    for (String type : MEASURES) {
      List<String> attributes =
          new ArrayList<>(List.of("name", station + "_" + type, "type", type));
      attributes.addAll(List.of("nodeType", "station", "referenceNode", station));
      attributes.addAll(List.of("referenceUserClass", "", "alpha", "0.01", "precision", "0.03"));
      xml.empty("measure", attributes.toArray(new String[0]));
    }
  }

  private void writeConnections(XmlWriter xml, int node) throws IOException {
    Set<Integer> targets = new LinkedHashSet<>();
    for (int index = 0; index < network.classes().size(); index++) {
      targets.addAll(layout.targets(node, index).keySet());
    }
    for (int target : targets) {
      xml.empty("connection", "source", layout.name(node), "target", layout.name(target));
    }
  }

  private void writePreload(XmlWriter xml) throws IOException {
    Map<Integer, List<FlatClass>> byNode = new TreeMap<>();
    for (FlatClass owner : network.classes()) {
      if (owner.population() > 0) {
        byNode.computeIfAbsent(wiring.reference(owner), unused -> new ArrayList<>()).add(owner);
      }
    }
    if (byNode.isEmpty()) {
      return;
    }
    xml.open("preload");
    for (Map.Entry<Integer, List<FlatClass>> node : byNode.entrySet()) {
      xml.open("stationPopulations", "stationName", wiring.name(node.getKey()));
      for (FlatClass owner : node.getValue()) {
        String customers = format(owner.population());
        xml.empty("classPopulation", "population", customers, "refClass", owner.name());
      }
      xml.close();
    }
    xml.close();
  }
}
