package io.queuenet.io.internal.document;

import io.queuenet.internal.Range;
import io.queuenet.internal.draft.ClassDraft;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Values;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the items of {@code classes} into a draft. */
final class ClassParser {
  private interface StationEntryReader {
    void read(int station) throws IOException;
  }

  private final Cursor cursor;
  private final Values values;
  private final Faults faults;
  private final NetworkDraft network;
  private int[] lastRowOfTarget = {};
  private int row;

  ClassParser(Cursor cursor, Values values, Faults faults, NetworkDraft network) {
    this.cursor = cursor;
    this.values = values;
    this.faults = faults;
    this.network = network;
  }

  void read() throws IOException {
    Label label = new Label(network.classCount());
    faults.enter(label);
    if (cursor.isMap()) {
      ClassDraft draft = network.addClass("");
      cursor.fields(Keys.CLASS, key -> readKey(key, draft, label));
      draft.rename(label.name());
    } else {
      faults.add("must be a map such as {name: jobs, arrivals: {cpu: 2}}");
      cursor.skip();
    }
    faults.leave();
  }

  private void readKey(String key, ClassDraft draft, Label label) throws IOException {
    switch (key) {
      case "name" -> label.name(cursor.name());
      case "arrivals" -> {
        draft.markOpen();
        byStation(
            "rates", station -> draft.set(Attribute.ARRIVALS, station, values.rate(cursor.text())));
      }
      case "arrivalRate" -> draft.set(Attribute.ARRIVAL_RATE, values.rate(cursor.text()));
      case "arrivalScv" -> readArrivalScv(draft);
      case "population" ->
          draft.set(Attribute.POPULATION, values.count(cursor.text(), Range.COUNT));
      case "thinkTime" -> draft.set(Attribute.THINK_TIME, values.time(cursor.text()));
      case "reference" -> draft.reference(network.stationSymbol(cursor.name()));
      case "visits" ->
          byStation("visits", station -> draft.set(Attribute.VISITS, station, number()));
      case "route" -> readRoute(draft);
      case "routing" -> readRouting(draft);
      case "switches" -> cursor.list(() -> readSwitch(draft));
      default -> throw new AssertionError(key);
    }
  }

  private void readArrivalScv(ClassDraft draft) throws IOException {
    if (cursor.isMap()) {
      byStation("SCVs", station -> draft.set(Attribute.ARRIVAL_SCV, station, number()));
    } else {
      draft.set(Attribute.ARRIVAL_SCV, number());
    }
  }

  private void readRoute(ClassDraft draft) throws IOException {
    IntStream.Builder route = IntStream.builder();
    cursor.list(() -> route.add(network.stationSymbol(cursor.name())));
    draft.route(route.build().toArray());
  }

  private void readRouting(ClassDraft draft) throws IOException {
    BitSet rows = new BitSet();
    byStation(
        "their moves",
        from -> {
          if (rows.get(from)) {
            faults.add("is given twice");
            cursor.skip();
            return;
          }
          rows.set(from);
          row++;
          draft.routingRow(from);
          cursor.map("a map of stations to probabilities", to -> readMove(draft, from, to));
        });
  }

  private void readMove(ClassDraft draft, int from, String target) throws IOException {
    int to = network.stationSymbol(target);
    if (to >= lastRowOfTarget.length) {
      lastRowOfTarget = Arrays.copyOf(lastRowOfTarget, 2 * to + 1);
    }
    double probability = values.probability(cursor.text());
    if (lastRowOfTarget[to] == row) {
      faults.add("is given twice");
    } else {
      draft.routing(from, to, probability);
    }
    lastRowOfTarget[to] = row;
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
    if (Integer.bitCount(given) < Keys.SWITCH.size()) {
      faults.add(start, "a switch needs from, to, class and probability");
    } else if (!Double.isNaN(probability[0])) {
      draft.switches(
          network.stationSymbol(names.getOrDefault("from", "")),
          network.stationSymbol(names.getOrDefault("to", "")),
          names.getOrDefault("class", ""),
          probability[0]);
    }
  }

  private void byStation(String what, StationEntryReader entries) throws IOException {
    cursor.map("a map of stations to " + what, name -> entries.read(network.stationSymbol(name)));
  }

  private double number() throws IOException {
    return values.number(cursor.text());
  }
}
