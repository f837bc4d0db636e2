package io.queuenet.io.internal.document;

import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.OperationDraft;
import io.queuenet.internal.draft.PathDraft;
import io.queuenet.internal.draft.ResourceDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Values;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads what refers to stations into a draft: classes, operations and resources. */
final class WorkParser {
  /** Finds a symbol that a map repeats, at a cost that does not grow with the number of maps. */
  private static final class Repeats {
    private int[] lastMap = {};
    private int map;

    void startMap() {
      map++;
    }

    boolean isRepeated(int symbol) {
      if (symbol >= lastMap.length) {
        lastMap = Arrays.copyOf(lastMap, 2 * symbol + 1);
      }
      boolean repeated = lastMap[symbol] == map;
      lastMap[symbol] = map;
      return repeated;
    }
  }

  private final Cursor cursor;
  private final Values values;
  private final Faults faults;
  private final NetworkDraft network;
  private final Repeats sources = new Repeats();
  private final Repeats targets = new Repeats();

  WorkParser(Cursor cursor, Values values, Faults faults, NetworkDraft network) {
    this.cursor = cursor;
    this.values = values;
    this.faults = faults;
    this.network = network;
  }

  void readClass(Label label) throws IOException {
    ClassDraft draft = network.addClass("");
    cursor.fields(
        Keys.CLASS,
        key -> {
          switch (key) {
            case "name" -> label.name(cursor.name());
            case "reference" -> draft.reference(symbol());
            case "route" -> draft.route(symbols());
            case "switches" -> cursor.list(() -> readSwitch(draft));
            default -> throw new AssertionError(key);
          }
        },
        attribute -> {
          if (attribute == Attribute.ARRIVALS) {
            draft.markOpen();
          }
          read(attribute, draft);
        });
    draft.rename(label.name());
  }

  void readOperation(Label label) throws IOException {
    OperationDraft draft = network.addOperation();
    cursor.fields(
        Keys.OPERATION,
        key -> {
          switch (key) {
            case "name" -> label.name(cursor.name());
            case "hold" ->
                draft.hold(
                    oneName(
                        "takes one resource; to hold a second, call an operation that holds it"));
            case "station" -> draft.station(symbol());
            case "entry" -> draft.entry(symbol());
            case "parallel" -> draft.parallel(symbols());
            case "route" -> {
              if (cursor.isNull()) {
                faults.add("has no value; write [] for an operation that does nothing");
              }
              draft.route(symbols());
            }
            default -> throw new AssertionError(key);
          }
        },
        attribute -> read(attribute, draft));
    network.nameLastOperation(label.name());
  }

  void readResource(Label label) throws IOException {
    ResourceDraft draft = network.addResource("");
    cursor.fields(
        Keys.RESOURCE,
        key -> {
          switch (key) {
            case "name" -> label.name(cursor.name());
            case "stations" -> draft.stations(symbols());
            case "classes" -> {
              List<String> names = cursor.names();
              if (names.isEmpty()) {
                faults.add("needs a list of one or more classes; leave it out for all");
              }
              draft.classes(names);
            }
            default -> throw new AssertionError(key);
          }
        },
        attribute -> draft.set(attribute, value(attribute)));
    draft.rename(label.name());
  }

  private void read(Attribute attribute, PathDraft draft) throws IOException {
    Level level = attribute.level();
    if (level == Level.MOVE) {
      sources.startMap();
      cursor.map("a map of stations to their moves", from -> readRow(draft, from));
    } else if (level == Level.STOP || (level == Level.SOURCE && cursor.isMap())) {
      cursor.map(
          "a map of stations to " + plural(attribute),
          name -> draft.set(attribute, network.stationSymbol(name), value(attribute)));
    } else {
      draft.set(attribute, value(attribute));
    }
  }

  private static String plural(Attribute attribute) {
    return switch (attribute.unit()) {
      case RATE -> "rates";
      case BALANCING -> "policies";
      default -> attribute.toString();
    };
  }

  private void readRow(PathDraft draft, String source) throws IOException {
    int from = network.stationSymbol(source);
    if (sources.isRepeated(from)) {
      faults.add("is given twice");
      cursor.skip();
      return;
    }
    draft.routingRow(from);
    targets.startMap();
    cursor.map(
        "a map of stations to probabilities",
        target -> {
          int to = network.stationSymbol(target);
          double probability = values.probability(cursor.text());
          if (targets.isRepeated(to)) {
            faults.add("is given twice");
          } else {
            draft.routing(from, to, probability);
          }
        });
  }

  private void readSwitch(ClassDraft draft) throws IOException {
    Faults.Place start = faults.here();
    Map<String, String> names = new HashMap<>();
    double[] probability = {0};
    int given =
        cursor.fields(
            Keys.SWITCH,
            key -> {
              if (key.equals("probability")) {
                probability[0] = values.probability(cursor.text());
              } else {
                names.put(key, cursor.name());
              }
            });
    if (given < Keys.SWITCH.names().size()) {
      faults.add(start, "a switch needs from, to, class and probability");
    } else if (!Double.isNaN(probability[0])) {
      draft.switches(
          network.stationSymbol(names.getOrDefault("from", "")),
          network.stationSymbol(names.getOrDefault("to", "")),
          names.getOrDefault("class", ""),
          probability[0]);
    }
  }

  /** Reads a name where people are apt to nest a list or a map. */
  private String oneName(String cause) throws IOException {
    if (!cursor.isMap() && !cursor.isList()) {
      return cursor.name();
    }
    faults.add(cause);
    cursor.skip();
    return "";
  }

  private int symbol() throws IOException {
    return network.stationSymbol(cursor.name());
  }

  private int[] symbols() throws IOException {
    IntStream.Builder symbols = IntStream.builder();
    String cause =
        "lists only names; declare a nested route or parallel under operations, and name it here";
    cursor.list(() -> symbols.add(network.stationSymbol(oneName(cause))));
    return symbols.build().toArray();
  }

  private double value(Attribute attribute) throws IOException {
    return values.read(attribute, cursor.text());
  }
}
