package io.queuenet.io.internal.document;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.StationDrafts;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Values;
import java.io.IOException;
import java.util.EnumSet;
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
  private final Set<Attribute> given = EnumSet.noneOf(Attribute.class);

  StationParser(Cursor cursor, Values values, Faults faults, NetworkDraft draft) {
    this.cursor = cursor;
    this.values = values;
    this.faults = faults;
    this.draft = draft;
    this.stations = draft.stations();
  }

  void read(Label label) throws IOException {
    station = draft.addStation();
    given.clear();
    cursor.fields(Keys.STATION, key -> label.name(cursor.name()), this::read);
    draft.nameStation(station, label.name());
  }

  private void read(Attribute attribute) throws IOException {
    if (!given.add(attribute.stored())) {
      faults.add("give a serviceTime or a serviceRate, not both");
    }
    if (attribute == Attribute.SPEEDUP) {
      DoubleStream.Builder factors = DoubleStream.builder();
      cursor.list(() -> factors.add(value(attribute)));
      stations.speedup(station, factors.build().toArray());
    } else if (attribute.level() == Attribute.Level.SERVICE && cursor.isMap()) {
      readByClass(attribute);
    } else {
      stations.set(attribute.stored(), station, value(attribute));
    }
  }

  private void readByClass(Attribute attribute) throws IOException {
    stations.markByClass(attribute.stored(), station);
    Set<String> seen = new HashSet<>();
    cursor.map(
        "a map by class",
        className -> {
          if (!seen.add(className)) {
            faults.add("is given twice");
          }
          stations.set(attribute.stored(), station, className, value(attribute));
        });
  }

  private double value(Attribute attribute) throws IOException {
    return values.read(attribute, cursor.text());
  }
}
