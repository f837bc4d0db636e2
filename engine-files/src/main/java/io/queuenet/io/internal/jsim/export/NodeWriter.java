package io.queuenet.io.internal.jsim.export;

import static io.queuenet.io.internal.jsim.export.ParameterWriter.ENTRY;
import static io.queuenet.io.internal.jsim.export.ParameterWriter.IMPATIENCE;
import static io.queuenet.io.internal.jsim.export.ParameterWriter.RANDOM;
import static io.queuenet.io.internal.jsim.export.ParameterWriter.STRATEGIES;
import static io.queuenet.io.internal.text.Numeral.format;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.io.internal.jsim.State;
import io.queuenet.io.internal.jsim.export.Box.Kind;
import io.queuenet.io.internal.jsim.export.Diagram.Service;
import io.queuenet.io.internal.jsim.export.ParameterWriter.ClassPart;
import io.queuenet.io.internal.xml.XmlWriter;
import io.queuenet.model.Balancing;
import io.queuenet.model.Discipline;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a node's three sections: its queue or source, its service, and its router. */
final class NodeWriter {
  private static final String ROUTING = STRATEGIES + "RoutingStrategies.";

  private final FlatNetwork network;
  private final StopTable stops;
  private final Diagram diagram;
  private final FullRules fullRules;
  private final Layout layout;
  private final XmlWriter xml;
  private final ParameterWriter out;

  NodeWriter(Diagram diagram, Layout layout, FullRules fullRules, XmlWriter xml) {
    this.diagram = diagram;
    this.network = diagram.network;
    this.stops = network.stops();
    this.layout = layout;
    this.fullRules = fullRules;
    this.xml = xml;
    this.out = new ParameterWriter(xml, diagram.classNames);
  }

  void write(int node) throws IOException {
    Box box = diagram.boxes.get(node);
    xml.open("node", "name", box.name);
    if (box.kind == Kind.SINK) {
      xml.empty("section", "className", "JobSink");
    } else {
      ForkWriter forks = new ForkWriter(diagram, layout, out);
      switch (box.kind) {
        case SOURCE -> writeTimedSection("RandomSource", this::writeArrivals);
        case JOIN -> forks.writeJoin(node);
        default -> writeQueue(node, box);
      }
      writeService(node, box);
      if (box.kind == Kind.FORK) {
        forks.writeFork(node);
      } else {
        xml.open("section", "className", "Router");
        out.byClass(STRATEGIES + "RoutingStrategy", "RoutingStrategy", i -> writeRouting(node, i));
        xml.close();
      }
    }
    xml.close();
  }

  private void writeArrivals(int index) throws IOException {
    FlatClass owner = network.classes().get(diagram.owner(index));
    if (owner.arrivalRate() == 0 || diagram.owner(index) != index) {
      out.noArrivals();
      return;
    }
    double scv = owner.path() == FlatClass.Path.ROUTING ? 1 : owner.arrivalScv();
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      scv += (stops.arrivalScv()[stop] - 1) * (stops.arrivalRate()[stop] / owner.arrivalRate());
    }
    out.times(1 / owner.arrivalRate(), Math.max(0, scv));
  }

  private void writeQueue(int node, Box box) throws IOException {
    xml.open("section", "className", "Queue");
    double size = size(box);
    out.value("parameter", "Integer", "size", Double.isFinite(size) ? "" + (int) size : "-1");
    out.byClass(
        "java.lang.String",
        "dropStrategies",
        i -> out.text("dropStrategy", fullRules.at(new State(node, i))));
    String get = STRATEGIES + "QueueGetStrategies.FCFSstrategy";
    xml.empty("parameter", "classPath", get, "name", "FCFSstrategy");
    writeOrder("QueuePutStrategy", box);
    if (IntStream.range(0, diagram.classNames.size())
        .anyMatch(i -> Double.isFinite(patience(node, i)))) {
      out.byClass(IMPATIENCE + "Impatience", "Impatience", i -> out.patience(patience(node, i)));
    }
    xml.close();
  }

  /** A fork's queue counts only those who wait. */
  private double size(Box box) {
    if (box.resource >= 0) {
      return network.resources().get(Attribute.RESOURCE_CAPACITY)[box.resource]
          - network.resources().units(box.resource);
    }
    return box.kind == Kind.STATION
        ? network.stations().get(Attribute.CAPACITY)[box.station]
        : Double.POSITIVE_INFINITY;
  }

  private double patience(int node, int index) {
    Service service = diagram.services.get(new State(node, index));
    return service == null || !isQueue(diagram.boxes.get(node))
        ? Double.POSITIVE_INFINITY
        : stops.get(Attribute.PATIENCE)[service.stop()];
  }

  private void writeOrder(String name, Box box) throws IOException {
    String put =
        switch (discipline(box)) {
          case FCFS, PS -> "TailStrategy";
          case LCFS_PR -> "LCFSPRStrategy";
          case PRIORITY -> "TailStrategyPriority";
          case PRIORITY_PR -> "FCFSPRStrategyPriority";
        };
    out.byClass(
        STRATEGIES + "QueuePutStrategy", name, i -> out.strategy("QueuePutStrategies", put));
  }

  private boolean isQueue(Box box) {
    return box.kind == Kind.STATION && !network.stations().isDelay(box.station);
  }

  private Discipline discipline(Box box) {
    return isQueue(box) ? network.stations().discipline()[box.station] : Discipline.FCFS;
  }

  private void writeService(int node, Box box) throws IOException {
    if (box.kind == Kind.THINK) {
      writeTimedSection(
          "Delay", i -> out.times(network.classes().get(diagram.owner(i)).thinkTime(), 1));
    } else if (box.kind == Kind.SWITCH) {
      xml.open("section", "className", "ClassSwitch");
      out.byClass("java.lang.Object", "matrix", i -> writeSwitchRow(layout.newClasses(node, i)));
      xml.close();
    } else if (box.kind != Kind.STATION) {
      xml.empty("section", "className", "ServiceTunnel");
    } else if (isQueue(box)) {
      writeServer(node, box);
    } else {
      writeTimedSection("Delay", index -> writeServiceTime(node, index));
    }
  }

  private void writeTimedSection(String kind, ClassPart times) throws IOException {
    xml.open("section", "className", kind);
    out.byClass(STRATEGIES + "ServiceStrategy", "ServiceStrategy", times);
    xml.close();
  }

  private void writeServer(int node, Box box) throws IOException {
    Discipline discipline = discipline(box);
    String kind =
        switch (discipline) {
          case FCFS, PRIORITY -> "Server";
          case PS -> "PSServer";
          case LCFS_PR, PRIORITY_PR -> "PreemptiveServer";
        };
    xml.open("section", "className", kind);
    out.value("parameter", "Integer", "maxJobs", format(network.servers(box.station)));
    out.byClass(
        "java.lang.Integer",
        "numberOfVisits",
        i -> out.value("subParameter", "Integer", "numberOfVisits", "1"));
    out.byClass(STRATEGIES + "ServiceStrategy", "ServiceStrategy", i -> writeServiceTime(node, i));
    if (discipline == Discipline.PS) {
      out.byClass(
          STRATEGIES + "PSStrategy",
          "PSStrategy",
          i -> out.strategy("PSStrategies", "EPSStrategy"));
      out.byClass("java.lang.Double", "serviceWeights", i -> out.number("serviceWeight", 1));
    } else if (kind.equals("PreemptiveServer") && network.uses(Feature.PRIORITY_PR)) {
      // The versions that have preemptive priorities need this; 1.2.1 rejects it.
      writeOrder("PreemptiveStrategy", box);
    }
    xml.close();
  }

  private void writeServiceTime(int node, int index) throws IOException {
    Service service = diagram.services.get(new State(node, index));
    out.times(service == null ? 0 : service.time(), service == null ? 1 : service.scv());
  }

  private void writeSwitchRow(double[] chances) throws IOException {
    out.byClass(
        "subParameter",
        "java.lang.Float",
        "row",
        i -> out.value("subParameter", "Float", "cell", format(chances[i])));
  }

  private void writeRouting(int node, int index) throws IOException {
    Map<Integer, Double> targets = layout.targets(node, index);
    Balancing policy = diagram.boxes.get(node).policy;
    if (policy != Balancing.RANDOM || targets.isEmpty()) {
      switch (policy) {
        case RANDOM -> writePolicy("RandomStrategy", "Random");
        case ROUND_ROBIN -> writePolicy("RoundRobinStrategy", "Round Robin");
        case SHORTEST_QUEUE ->
            writePolicy("ShortestQueueLengthRoutingStrategy", "Join the Shortest Queue (JSQ)");
        case SHORTEST_RESPONSE_TIME ->
            writePolicy("ShortestResponseTimeRoutingStrategy", "Shortest Response Time");
        case TWO_CHOICES -> throw new AssertionError("refused when it was drawn");
      }
      return;
    }
    out.open(ROUTING + "EmpiricalStrategy", "Probabilities");
    out.openArray(ENTRY, "EmpiricalEntryArray");
    for (Map.Entry<Integer, Double> target : targets.entrySet()) {
      out.entry("EmpiricalEntry", "stationName", layout.name(target.getKey()), target.getValue());
    }
    xml.close();
    xml.close();
  }

  private void writePolicy(String kind, String name) throws IOException {
    xml.empty("subParameter", "classPath", ROUTING + kind, "name", name);
  }
}
