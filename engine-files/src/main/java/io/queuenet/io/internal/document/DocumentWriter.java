package io.queuenet.io.internal.document;

import static io.queuenet.io.internal.text.Numeral.format;

import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.model.Transitions;
import io.queuenet.io.internal.text.Export;
import io.queuenet.io.internal.text.Outline;
import io.queuenet.io.internal.text.Units;
import io.queuenet.model.Discipline;
import java.io.IOException;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Streams a model file, YAML or JSON. Nothing is lost, and defaults are left out. */
public final class DocumentWriter {
  public static final Support SUPPORT = ProductForm.SUPPORT;

  private final FlatNetwork network;
  private final StopTable stops;
  private final Transitions routing;
  private final Outline outline;
  private final Emitter out;

  private DocumentWriter(FlatNetwork network, Emitter out) {
    this.network = network;
    this.stops = network.stops();
    this.routing = network.routing();
    this.outline = new Outline(network);
    this.out = out;
  }

  public static Export yaml(FlatNetwork network) {
    return out -> new DocumentWriter(network, new Emitter(out, false)).write();
  }

  public static Export json(FlatNetwork network) {
    return out -> new DocumentWriter(network, new Emitter(out, true)).write();
  }

  private void write() throws IOException {
    out.entry("format", format(Keys.FORMAT));
    if (network.name().isPresent()) {
      out.entry("name", out.text(network.name().get()));
    }
    if (network.timeUnit().isPresent()) {
      out.entry("timeUnit", out.text(Units.symbol(network.timeUnit().get())));
    }
    out.openList("stations");
    for (int station = 0; station < network.stations().count(); station++) {
      out.item(station(station));
    }
    out.close();
    out.openList("classes");
    for (int index = 0; index < network.classes().size(); index++) {
      writeClass(index);
    }
    out.close();
    out.close();
  }

  private String station(int station) {
    StationTable table = network.stations();
    int[] visited = outline.stopsAt(station);
    StringJoiner map = Emitter.inlineMap();
    map.add(out.pair("name", out.text(table.names().get(station))));
    map.add(
        out.pair(
            "serviceTime", byClass(visited, stops.serviceTime(), table.serviceTime()[station])));
    String servers = table.isDelay(station) ? out.text("inf") : format(table.servers()[station]);
    addUnlessOne(map, "servers", servers);
    addUnlessOne(
        map, "serviceScv", byClass(visited, stops.serviceScv(), table.serviceScv()[station]));
    if (table.discipline()[station] != Discipline.FCFS) {
      map.add(out.pair("discipline", out.text(table.discipline()[station].toString())));
    }
    if (table.isLoadDependent(station)) {
      StringJoiner factors = Emitter.inlineList();
      Arrays.stream(table.speedup()[station]).forEach(factor -> factors.add(format(factor)));
      map.add(out.pair("speedup", factors.toString()));
    }
    addUnlessOne(map, "cost", format(table.cost()[station]));
    addUnlessOne(map, "flowMultiplier", format(table.flowMultiplier()[station]));
    if (!Double.isNaN(table.variabilityFactor()[station])) {
      map.add(out.pair("variabilityFactor", format(table.variabilityFactor()[station])));
    }
    return map.toString();
  }

  private void addUnlessOne(StringJoiner map, String key, String value) {
    if (!value.equals("1")) {
      map.add(out.pair(key, value));
    }
  }

  /** Returns one value where all of a station's classes agree, and a map where they do not. */
  private String byClass(int[] visited, double[] byStop, double own) {
    double first = visited.length == 0 ? own : byStop[visited[0]];
    if (!Double.isNaN(first) && Arrays.stream(visited).allMatch(stop -> byStop[stop] == first)) {
      return format(first);
    }
    StringJoiner map = Emitter.inlineMap();
    for (int stop : visited) {
      map.add(out.pair(network.classNames().get(stops.classIndex()[stop]), format(byStop[stop])));
    }
    return map.toString();
  }

  private void writeClass(int index) throws IOException {
    FlatClass owner = network.classes().get(index);
    out.openItem();
    out.entry("name", out.text(owner.name()));
    if (owner.workload() == Workload.OPEN) {
      writeArrivals(owner);
    } else if (owner.workload() == Workload.CLOSED) {
      writePopulation(owner);
    }
    switch (owner.path()) {
      case VISITS -> writeByStation("visits", owner, stop -> true, stops.visits());
      case ROUTE -> {
        StringJoiner route = Emitter.inlineList();
        Arrays.stream(owner.route()).forEach(stop -> route.add(stationName(stop)));
        out.entry("route", route.toString());
      }
      case ROUTING -> {
        writeRouting(owner, index);
        writeSwitches(owner, index);
      }
    }
    out.close();
  }

  private void writeArrivals(FlatClass owner) throws IOException {
    double[] scvs = {owner.arrivalScv()};
    if (owner.path() == Path.ROUTING) {
      writeByStation("arrivals", owner, outline::hasArrivals, stops.arrivalRate());
      scvs =
          IntStream.range(owner.firstStop(), owner.endStop())
              .filter(outline::hasArrivals)
              .mapToDouble(stop -> stops.arrivalScv()[stop])
              .distinct()
              .limit(2)
              .toArray();
    } else {
      out.entry("arrivalRate", format(owner.arrivalRate()));
    }
    if (scvs.length > 1) {
      writeByStation("arrivalScv", owner, outline::hasArrivals, stops.arrivalScv());
    } else if (scvs.length == 1 && scvs[0] != 1) {
      out.entry("arrivalScv", format(scvs[0]));
    }
  }

  private void writePopulation(FlatClass owner) throws IOException {
    out.entry("population", format(owner.population()));
    if (owner.thinkTime() > 0) {
      out.entry("thinkTime", format(owner.thinkTime()));
    }
    if (owner.referenceStop() >= 0) {
      out.entry("reference", stationName(owner.referenceStop()));
    }
  }

  private void writeByStation(String key, FlatClass owner, IntPredicate wanted, double[] byStop)
      throws IOException {
    out.openMap(key);
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      if (wanted.test(stop)) {
        out.entry(network.stationNameOfStop(stop), format(byStop[stop]));
      }
    }
    out.close();
  }

  private void writeRouting(FlatClass owner, int index) throws IOException {
    if (movesOf(owner).noneMatch(move -> classOfTarget(move) == index)) {
      return;
    }
    out.openMap("routing");
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      StringJoiner row = Emitter.inlineMap().setEmptyValue("");
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        if (classOfTarget(move) == index) {
          String target = network.stationNameOfStop(routing.target()[move]);
          row.add(out.pair(target, format(routing.probability()[move])));
        }
      }
      if (row.length() > 0) {
        out.entry(network.stationNameOfStop(stop), row.toString());
      }
    }
    out.close();
  }

  private void writeSwitches(FlatClass owner, int index) throws IOException {
    if (movesOf(owner).allMatch(move -> classOfTarget(move) == index)
        && outline.idleSwitches(index).isEmpty()) {
      return;
    }
    out.openList("switches");
    for (int stop = owner.firstStop(); stop < owner.endStop(); stop++) {
      for (int move = routing.start()[stop]; move < routing.start()[stop + 1]; move++) {
        if (classOfTarget(move) != index) {
          String newClass = network.classNames().get(classOfTarget(move));
          String to = stationName(routing.target()[move]);
          writeSwitch(stationName(stop), to, newClass, routing.probability()[move]);
        }
      }
    }
    String anywhere = out.text(network.stationNames().get(0));
    for (FlatClass idle : outline.idleSwitches(index)) {
      writeSwitch(anywhere, anywhere, idle.name(), 0);
    }
    out.close();
  }

  private void writeSwitch(String from, String to, String newClass, double probability)
      throws IOException {
    StringJoiner map = Emitter.inlineMap();
    map.add(out.pair("from", from)).add(out.pair("to", to));
    map.add(out.pair("class", out.text(newClass)))
        .add(out.pair("probability", format(probability)));
    out.item(map.toString());
  }

  private IntStream movesOf(FlatClass owner) {
    return IntStream.range(routing.start()[owner.firstStop()], routing.start()[owner.endStop()]);
  }

  private int classOfTarget(int move) {
    return stops.classIndex()[routing.target()[move]];
  }

  private String stationName(int stop) {
    return out.text(network.stationNameOfStop(stop));
  }
}
