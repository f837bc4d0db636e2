package io.queuenet.io.internal.document;

import static io.queuenet.io.internal.text.Numeral.format;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.Columns;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatClass.Path;
import io.queuenet.internal.model.FlatClass.Workload;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.FlatOperation;
import io.queuenet.internal.model.Operations;
import io.queuenet.internal.model.StopTable;
import io.queuenet.internal.model.Transitions;
import io.queuenet.io.internal.text.Outline;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Writes the items of {@code classes} and {@code operations}, which have paths alike. */
final class PathWriter {
  /** The stops of a class or the calls of an operation, from {@code first} up to {@code end}. */
  private record Rows(int first, int end, int[] node, Columns columns, Transitions routing) {
    boolean movesOn(int row) {
      return routing.start()[row] < routing.start()[row + 1];
    }
  }

  private static final List<Attribute> OF_CLASS = Attribute.at(Level.CLASS);
  private static final List<Attribute> BY_STOP = Attribute.at(Level.SOURCE, Level.STOP, Level.MOVE);

  private final FlatNetwork network;
  private final StopTable stops;
  private final Transitions routing;
  private final Outline outline;
  private final Emitter out;

  PathWriter(FlatNetwork network, Outline outline, Emitter out) {
    this.network = network;
    this.stops = network.stops();
    this.routing = network.routing();
    this.outline = outline;
    this.out = out;
  }

  void writeOperation(int index) throws IOException {
    Operations all = network.operations();
    FlatOperation operation = all.list().get(index);
    Rows calls =
        new Rows(
            operation.firstCall(),
            operation.endCall(),
            all.callee(),
            all.callColumns(),
            all.routing());
    out.openItem();
    out.entry("name", out.text(all.names().get(index)));
    if (operation.hold() >= 0) {
      out.entry("hold", out.text(network.resourceNames().get(operation.hold())));
    }
    switch (operation.body()) {
      case STEP -> out.entry("station", out.text(name(calls, operation.sequence()[0])));
      case ROUTE -> writeList("route", calls, operation.sequence());
      case PARALLEL -> writeList("parallel", calls, operation.sequence());
      case VISITS -> writeByRow(Attribute.VISITS, calls, call -> true);
      case ROUTING -> {
        out.entry("entry", out.text(name(calls, operation.sequence()[0])));
        writeRouting(calls);
      }
    }
    for (Attribute attribute : Operations.CALL_ATTRIBUTES) {
      if (attribute != Attribute.VISITS) {
        writeByRow(attribute, calls);
      }
    }
    for (Attribute attribute : Operations.ATTRIBUTES) {
      writeUnlessDefault(attribute, all.get(attribute)[index]);
    }
    out.close();
  }

  void writeClass(int index) throws IOException {
    FlatClass owner = network.classes().get(index);
    Rows rows =
        new Rows(owner.firstStop(), owner.endStop(), stops.station(), stops.columns(), routing);
    boolean routed = owner.path() == Path.ROUTING;
    boolean open = owner.workload() == Workload.OPEN;
    out.openItem();
    out.entry("name", out.text(owner.name()));
    for (Attribute attribute : OF_CLASS) {
      switch (attribute) {
        case POPULATION ->
            writeIf(owner.workload() == Workload.CLOSED, attribute, owner.population());
        case ARRIVAL_RATE -> writeIf(open && !routed, attribute, owner.arrivalRate());
        default -> writeUnlessDefault(attribute, owner.get(attribute));
      }
    }
    if (owner.referenceStop() >= 0) {
      out.entry("reference", stationName(owner.referenceStop()));
    }
    for (Attribute attribute : BY_STOP) {
      if (attribute.level() == Level.SOURCE) {
        writeBySource(attribute, owner, rows);
      } else if (attribute == Attribute.ROUTING) {
        writeRouting(rows);
      } else if (attribute != Attribute.ARRIVALS && attribute != Attribute.VISITS) {
        writeByRow(attribute, rows);
      } else if (attribute == Attribute.ARRIVALS ? open && routed : owner.path() == Path.VISITS) {
        writeByRow(
            attribute, rows, routed ? outline::hasArrivals : stop -> !stops.indirect().get(stop));
      }
    }
    if (owner.path() == Path.ROUTE) {
      writeList("route", rows, owner.route());
    }
    writeSwitches(owner, index);
    out.close();
  }

  /** Writes one value where all the stations of entry agree, and a map where they do not. */
  private void writeBySource(Attribute attribute, FlatClass owner, Rows rows) throws IOException {
    double[] values =
        IntStream.range(rows.first(), rows.end())
            .filter(outline::hasArrivals)
            .mapToDouble(stop -> stops.get(attribute)[stop])
            .distinct()
            .limit(2)
            .toArray();
    if (values.length > 1) {
      writeByRow(attribute, rows, outline::hasArrivals);
    } else {
      writeUnlessDefault(attribute, values.length == 0 ? owner.get(attribute) : values[0]);
    }
  }

  private void writeUnlessDefault(Attribute attribute, double value) throws IOException {
    writeIf(!attribute.isDefault(value), attribute, value);
  }

  private void writeIf(boolean wanted, Attribute attribute, double value) throws IOException {
    if (wanted) {
      out.entry(attribute.toString(), out.value(attribute, value));
    }
  }

  /** Writes the values other than the default, if there are any. A policy needs a move to pick. */
  private void writeByRow(Attribute attribute, Rows rows) throws IOException {
    double[] column = rows.columns().get(attribute);
    IntPredicate wanted =
        row ->
            !attribute.isDefault(column[row])
                && (attribute != Attribute.ROW_BALANCING || rows.movesOn(row));
    if (IntStream.range(rows.first(), rows.end()).anyMatch(wanted)) {
      writeByRow(attribute, rows, wanted);
    }
  }

  private void writeByRow(Attribute attribute, Rows rows, IntPredicate wanted) throws IOException {
    out.openMap(attribute.toString());
    for (int row = rows.first(); row < rows.end(); row++) {
      if (wanted.test(row)) {
        out.entry(name(rows, row), out.value(attribute, rows.columns().get(attribute)[row]));
      }
    }
    out.close();
  }

  private void writeList(String key, Rows rows, int[] sequence) throws IOException {
    out.entry(key, out.list(Arrays.stream(sequence).mapToObj(row -> name(rows, row))));
  }

  /** A move that leaves the rows is a switch, and is written apart. */
  private void writeRouting(Rows rows) throws IOException {
    Transitions moves = rows.routing();
    boolean opened = false;
    for (int row = rows.first(); row < rows.end(); row++) {
      StringJoiner targets = Emitter.inlineMap().setEmptyValue("");
      for (int move = moves.start()[row]; move < moves.start()[row + 1]; move++) {
        int target = moves.target()[move];
        if (target >= rows.first() && target < rows.end()) {
          targets.add(out.pair(name(rows, target), format(moves.probability()[move])));
        }
      }
      if (targets.length() > 0) {
        if (!opened) {
          out.openMap("routing");
          opened = true;
        }
        out.entry(name(rows, row), targets.toString());
      }
    }
    if (opened) {
      out.close();
    }
  }

  private String name(Rows rows, int row) {
    return network.nodeName(rows.node()[row]);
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
