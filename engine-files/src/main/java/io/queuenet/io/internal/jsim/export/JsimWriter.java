package io.queuenet.io.internal.jsim.export;

import static io.queuenet.io.internal.text.Numeral.format;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.queuenet.internal.Problems;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Support;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.text.Export;
import io.queuenet.io.internal.xml.JmtLosses;
import io.queuenet.io.internal.xml.XmlWriter;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Streams a model as .jsimg, asking the simulator for each station's main measures. */
public final class JsimWriter implements Export {
  public static final Support SUPPORT =
      ProductForm.SUPPORT
          .exact(
              Feature.CAPACITY,
              Feature.OVERFLOW,
              Feature.PATIENCE,
              Feature.PRIORITY,
              Feature.PRIORITY_PR)
          .exact(Feature.REPLICAS, Feature.REPLICA_BALANCING, Feature.ROW_BALANCING)
          .exact(Feature.OPERATIONS, Feature.STEP_TIME, Feature.STEP_SCV)
          .exact(Feature.PARALLEL, Feature.PARTIAL_JOIN, Feature.CHOSEN_BRANCHES)
          .exact(Feature.RESOURCES, Feature.RESOURCE_CAPACITY, Feature.REGIONS)
          .approximated(Feature.BLOCKING)
          .ignored(Feature.COST);

  private static final List<String> MEASURES =
      List.of("Number of Customers", "Response Time", "Throughput", "Utilization");

  private final FlatNetwork network;
  private final Wiring wiring;
  private final Diagram diagram;
  private final Layout layout;
  private final FullRules fullRules;
  private final Preload preload;
  private final List<RegionWriter> regions = new ArrayList<>();

  public JsimWriter(FlatNetwork network) {
    this.network = network;
    refuseStations(network);
    diagram = new Diagram(network);
    Limits limits = new Limits(network);
    wiring = new Wiring(diagram, limits);
    layout = new Layout(diagram, limits);
    fullRules = new FullRules(diagram);
    preload = new Preload(diagram, wiring);
    layout.boxes().stream()
        .filter(box -> box.region >= 0)
        .collect(groupingBy(box -> box.region, TreeMap::new, toList()))
        .forEach(
            (region, members) -> regions.add(new RegionWriter(diagram, limits, region, members)));
  }

  private static void refuseStations(FlatNetwork network) {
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
    if (layout.isUsed(wiring.think)) {
      warnings.add(JmtLosses.thinkingMoved(layout.name(wiring.think)));
    }
    if (!layout.unvisited().isEmpty()) {
      warnings.add(
          "JSIM rejects a station that nobody visits, so "
              + Text.names(layout.unvisited())
              + " was left out");
    }
    warn(
        warnings,
        wiring::goesAtRandom,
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
    if (network.uses(Feature.PRIORITY_PR)) {
      warnings.add("priority-pr needs a later JMT than 1.2.1, which has no preemptive priorities");
    } else if (network.uses(Feature.LCFS_PR)) {
      warnings.add(
          "lcfs-pr was written for JMT 1.2.1; the command line of later versions wants a"
              + " PreemptiveStrategy too");
    }
    if (!Arrays.stream(network.stations().variabilityFactor()).allMatch(Double::isNaN)) {
      warnings.add("JSIM has no variabilityFactor; results will change");
    }
    warnOfSystems(warnings);
    return warnings;
  }

  private void warnOfSystems(List<String> warnings) {
    List<String> added =
        diagram.classNames.subList(network.classes().size(), diagram.classNames.size());
    if (!added.isEmpty()) {
      warnings.add(
          "JSIM routes by node and class, so class "
              + Text.names(added)
              + " was added for further visits to a station; the stations' totals stay the same");
    }
    if (Arrays.stream(network.resources().get(Attribute.RESOURCE_COST))
        .anyMatch(cost -> cost != 1)) {
      warnings.add("JSIM cannot take the resources' costs, which were ignored");
    }
    if (network.uses(Feature.REPLICAS)) {
      warnings.add("replicas became numbered stations behind a router that has their name");
    }
    List<String> turns =
        IntStream.range(0, network.stations().count())
            .filter(wiring.unroller::balancesSeveralClasses)
            .mapToObj(network.stationNames()::get)
            .toList();
    if (!turns.isEmpty()) {
      warnings.add(
          "JSIM's round robin takes turns for each class apart; results will change at "
              + Text.names(turns));
    }
    if (wiring.unroller.splitsTurns()) {
      warnings.add(
          "a round robin within an operation takes turns for each use of the operation apart; results may change");
    }
    if (layout.boxes().stream().anyMatch(box -> box.kind == Kind.SWITCH && box.region >= 0)) {
      warnings.add(
          "a region has a class switch in it, which JSIM's engine runs but the editor of 1.2.1 does not allow");
    }
    if (fullRules.block()) {
      warnings.add(
          "JSIM counts a blocked customer at the full station, and frees its place at the station before; results will change where blocking is frequent");
    }
    if (network.operations().list().stream()
        .anyMatch(operation -> operation.body() == FlatOperation.Body.VISITS)) {
      warnings.add(
          "operations given by visits got random routing with the same mean visits; results may change");
    }
    if (!regions.isEmpty()
        && IntStream.range(0, network.classes().size())
            .anyMatch(index -> JmtLosses.priority(network, index) > 0)) {
      warnings.add("JSIM admits those who wait for a region by priority; results may change");
    }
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
    for (int index = 0; index < diagram.classNames.size(); index++) {
      writeClass(xml, index);
    }
    NodeWriter nodes = new NodeWriter(diagram, layout, fullRules, xml);
    for (int node : layout.nodes()) {
      nodes.write(node);
    }
    for (Box box : layout.boxes()) {
      if (box.kind == Kind.STATION) {
        writeMeasures(xml, box.name);
      }
    }
    for (int node : layout.nodes()) {
      for (int target : layout.connections(node)) {
        xml.empty("connection", "source", layout.name(node), "target", layout.name(target));
      }
    }
    for (RegionWriter region : regions) {
      region.write(xml);
    }
    preload.write(xml);
    xml.close();
    xml.close();
  }

  private void writeClass(XmlWriter xml, int index) throws IOException {
    int ownerIndex = diagram.owner(index);
    FlatClass owner = network.classes().get(ownerIndex);
    boolean own = index == ownerIndex;
    List<String> attributes = new ArrayList<>(List.of("name", diagram.classNames.get(index)));
    attributes.addAll(List.of("priority", "" + JmtLosses.priority(network, ownerIndex)));
    if (network.chainOf(ownerIndex).closed()) {
      attributes.addAll(
          List.of("type", "closed", "customers", format(own ? owner.population() : 0)));
      attributes.addAll(List.of("referenceSource", diagram.box(wiring.reference(ownerIndex)).name));
    } else {
      String source = own && owner.arrivalRate() > 0 ? layout.name(wiring.source) : "ClassSwitch";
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
}
