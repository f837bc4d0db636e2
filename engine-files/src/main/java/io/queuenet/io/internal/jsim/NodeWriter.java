package io.queuenet.io.internal.jsim;

import static io.queuenet.io.internal.jsim.ParameterWriter.RANDOM;
import static io.queuenet.io.internal.jsim.ParameterWriter.STRATEGIES;
import static io.queuenet.io.internal.text.Numeral.format;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.StopTable;
import io.queuenet.io.internal.jsim.ParameterWriter.ClassPart;
import io.queuenet.io.internal.xml.XmlWriter;
import io.queuenet.model.Discipline;
import java.io.IOException;
import java.util.Map;

/** Writes a node's three sections: its queue or source, its service, and its router. */
final class NodeWriter {
  private static final String ROUTING = STRATEGIES + "RoutingStrategies.";
  private static final String ENTRY = RANDOM + "EmpiricalEntry";

  private final FlatNetwork network;
  private final StopTable stops;
  private final Wiring wiring;
  private final Layout layout;
  private final XmlWriter xml;
  private final ParameterWriter out;

  NodeWriter(FlatNetwork network, Wiring wiring, Layout layout, XmlWriter xml) {
    this.network = network;
    this.stops = network.stops();
    this.wiring = wiring;
    this.layout = layout;
    this.xml = xml;
    this.out = new ParameterWriter(xml, network.classNames());
  }

  void write(int node) throws IOException {
    xml.open("node", "name", layout.name(node));
    if (node == wiring.sink) {
      xml.empty("section", "className", "JobSink");
    } else {
      if (node == wiring.source) {
        writeTimedSection("RandomSource", this::writeArrivals);
      } else {
        writeQueue(node);
      }
      writeService(node);
      xml.open("section", "className", "Router");
      out.byClass(STRATEGIES + "RoutingStrategy", "RoutingStrategy", i -> writeRouting(node, i));
      xml.close();
    }
    xml.close();
  }

  private void writeArrivals(int index) throws IOException {
    FlatClass owner = network.classes().get(index);
    if (owner.arrivalRate() == 0) {
      out.noArrivals();
      return;
    }
    double scv = owner.path() == FlatClass.Path.ROUTING ? 1 : owner.arrivalScv();
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      scv += (stops.arrivalScv()[stop] - 1) * (stops.arrivalRate()[stop] / owner.arrivalRate());
    }
    out.times(1 / owner.arrivalRate(), Math.max(0, scv));
  }

  private void writeQueue(int node) throws IOException {
    xml.open("section", "className", "Queue");
    out.value("parameter", "Integer", "size", "-1");
    out.byClass("java.lang.String", "dropStrategies", i -> out.text("dropStrategy", "drop"));
    String get = STRATEGIES + "QueueGetStrategies.FCFSstrategy";
    xml.empty("parameter", "classPath", get, "name", "FCFSstrategy");
    String put = discipline(node) == Discipline.LCFS_PR ? "LCFSPRStrategy" : "TailStrategy";
    out.byClass(
        STRATEGIES + "QueuePutStrategy",
        "QueuePutStrategy",
        i -> out.strategy("QueuePutStrategies", put));
    xml.close();
  }

  private Discipline discipline(int node) {
    return node < wiring.source && !network.stations().isDelay(node)
        ? network.stations().discipline()[node]
        : Discipline.FCFS;
  }

  private void writeService(int node) throws IOException {
    if (node == wiring.think) {
      writeTimedSection("Delay", i -> out.times(network.classes().get(i).thinkTime(), 1));
    } else if (layout.isSwitch(node)) {
      xml.open("section", "className", "ClassSwitch");
      out.byClass("java.lang.Object", "matrix", i -> writeSwitchRow(layout.newClasses(node, i)));
      xml.close();
    } else if (node >= wiring.source) {
      xml.empty("section", "className", "ServiceTunnel");
    } else if (network.stations().isDelay(node)) {
      writeTimedSection("Delay", index -> writeServiceTime(node, index));
    } else {
      writeServer(node);
    }
  }

  private void writeTimedSection(String kind, ClassPart times) throws IOException {
    xml.open("section", "className", kind);
    out.byClass(STRATEGIES + "ServiceStrategy", "ServiceStrategy", times);
    xml.close();
  }

  private void writeServer(int station) throws IOException {
    Discipline discipline = discipline(station);
    String kind =
        switch (discipline) {
          case FCFS, PRIORITY -> "Server";
          case PS -> "PSServer";
          case LCFS_PR, PRIORITY_PR -> "PreemptiveServer";
        };
    xml.open("section", "className", kind);
    out.value("parameter", "Integer", "maxJobs", format(network.servers(station)));
    out.byClass(
        "java.lang.Integer",
        "numberOfVisits",
        i -> out.value("subParameter", "Integer", "numberOfVisits", "1"));
    out.byClass(
        STRATEGIES + "ServiceStrategy", "ServiceStrategy", i -> writeServiceTime(station, i));
    if (discipline == Discipline.PS) {
      out.byClass(
          STRATEGIES + "PSStrategy",
          "PSStrategy",
          i -> out.strategy("PSStrategies", "EPSStrategy"));
      out.byClass("java.lang.Double", "serviceWeights", i -> out.number("serviceWeight", 1));
    }
    xml.close();
  }

  private void writeServiceTime(int station, int index) throws IOException {
    int stop = network.stop(index, station);
    out.times(stop < 0 ? 0 : stops.serviceTime()[stop], stop < 0 ? 1 : stops.serviceScv()[stop]);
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
    if (targets.isEmpty()) {
      xml.empty("subParameter", "classPath", ROUTING + "RandomStrategy", "name", "Random");
      return;
    }
    out.open(ROUTING + "EmpiricalStrategy", "Probabilities");
    out.openArray(ENTRY, "EmpiricalEntryArray");
    for (Map.Entry<Integer, Double> target : targets.entrySet()) {
      out.open(ENTRY, "EmpiricalEntry");
      out.text("stationName", layout.name(target.getKey()));
      out.number("probability", target.getValue());
      xml.close();
    }
    xml.close();
    xml.close();
  }
}
