package io.queuenet.io.internal.document;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.StationDrafts;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Values;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Reads the items of {@code stations} into a draft. */
final class StationParser {
  private final Cursor cursor;
  private final Values values;
  private final Faults faults;
  private final NetworkDraft draft;
  private final StationDrafts stations;
  private int station;
  private Label label = new Label(0);
  private boolean hasService;

  StationParser(Cursor cursor, Values values, Faults faults, NetworkDraft draft) {
    this.cursor = cursor;
    this.values = values;
    this.faults = faults;
    this.draft = draft;
    this.stations = draft.stations();
  }

  void read() throws IOException {
    label = new Label(stations.count());
    faults.enter(label);
    if (cursor.isMap()) {
      station = draft.addStation();
      hasService = false;
      cursor.fields(Keys.STATION, this::readKey);
      draft.nameStation(station, label.name());
    } else {
      faults.add("must be a map such as {name: cpu, serviceTime: 0.1}");
      cursor.skip();
    }
    faults.leave();
  }

  private void readKey(String key) throws IOException {
    switch (key) {
      case "name" -> label.name(cursor.name());
      case "serviceTime", "serviceRate" -> readService(key.equals("serviceRate"));
      case "serviceScv" -> readScv();
      case "servers" -> stations.set(Attribute.SERVERS, station, values.servers(cursor.text()));
      case "discipline" ->
          stations.set(Attribute.DISCIPLINE, station, values.discipline(cursor.text()));
      case "speedup" -> readSpeedup();
      case "cost" -> stations.set(Attribute.COST, station, number());
      case "flowMultiplier" -> stations.set(Attribute.FLOW_MULTIPLIER, station, number());
      case "variabilityFactor" -> stations.set(Attribute.VARIABILITY_FACTOR, station, number());
      default -> throw new AssertionError(key);
    }
  }

  private void readService(boolean rate) throws IOException {
    if (hasService) {
      faults.add("give a serviceTime or a serviceRate, not both");
    }
    hasService = true;
    if (cursor.isMap()) {
      stations.markByClass(Attribute.SERVICE_TIME, station);
      byClass(
          className ->
              draft.stations().set(Attribute.SERVICE_TIME, station, className, serviceTime(rate)));
    } else {
      stations.set(Attribute.SERVICE_TIME, station, serviceTime(rate));
    }
  }

  private double serviceTime(boolean rate) throws IOException {
    return rate ? values.timeOfRate(cursor.text()) : values.time(cursor.text());
  }

  private void readScv() throws IOException {
    if (cursor.isMap()) {
      byClass(
          className -> draft.stations().set(Attribute.SERVICE_SCV, station, className, number()));
    } else {
      stations.set(Attribute.SERVICE_SCV, station, number());
    }
  }

  private void byClass(Cursor.EntryReader entries) throws IOException {
    Set<String> seen = new HashSet<>();
    cursor.map(
        "a map by class",
        className -> {
          if (!seen.add(className)) {
            faults.add("is given twice");
          }
          entries.read(className);
        });
  }

  private void readSpeedup() throws IOException {
    DoubleStream.Builder factors = DoubleStream.builder();
    cursor.list(() -> factors.add(number()));
    stations.speedup(station, factors.build().toArray());
  }

  private double number() throws IOException {
    return values.number(cursor.text());
  }
}
