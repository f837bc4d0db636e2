package io.queuenet.io.internal.table;

import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.StationDrafts;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Spelling;
import io.queuenet.io.internal.text.Values;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a table of stations into a draft. With a class column there is a row for each
 * station and class, and a row without a class gives what holds for all.
 *
 * <p>Every station is declared at its first mention, so its symbol is its index.
 */
final class StationRows {
  private static final Pattern LIST_SEPARATOR = Pattern.compile(",?[;|\\s]+");

  private static final double SUM_TOLERANCE = 0.01;

  private record Setting(Object owner, Column column) {}

  private final Header header;
  private final Values values;
  private final Faults faults;
  private final NetworkDraft draft;
  private final StationDrafts stations;
  private final TableClasses classes;
  private final List<Column> columns;
  private final BitSet sharedRows = new BitSet();
  private final Map<Setting, Object> settings = new HashMap<>();
  private int station;
  private double lastService;
  private double earlierService;

  StationRows(
      Header header, Values values, Faults faults, NetworkDraft draft, TableClasses classes) {
    this.header = header;
    this.values = values;
    this.faults = faults;
    this.draft = draft;
    this.stations = draft.stations();
    this.classes = classes;
    this.columns =
        Column.OF_STATIONS.stream()
            .filter(column -> column != Column.NAME && column != Column.CLASS && header.has(column))
            .toList();
  }

  void read() {
    String name = header.name(Column.NAME);
    if (name.isEmpty()) {
      faults.add("the row has no station name");
      return;
    }
    int known = draft.station(draft.stationSymbol(name));
    station = known >= 0 ? known : draft.addStation(name);
    String className = header.name(Column.CLASS);
    TableClass owner =
        !header.has(Column.CLASS)
            ? classes.unnamed()
            : className.isEmpty() ? null : classes.named(className);
    BitSet rows = owner == null ? sharedRows : owner.rows;
    faults.enter("stations");
    faults.enter(name);
    if (rows.get(station)) {
      faults.add(
          className.isEmpty()
              ? "two stations have this name"
              : "has two rows for class " + Words.quote(className));
    } else {
      rows.set(station);
      readCells(owner);
    }
    faults.leave();
    faults.leave();
  }

  /** Reads a cell of a row of arrivals, once all stations are known. */
  void readArrival(String stationName, String text) {
    station = draft.stationSymbol(stationName);
    faults.enter("stations." + stationName + "." + Column.ARRIVAL_RATE);
    if (!header.has(Column.CLASS)) {
      readCell(Column.ARRIVAL_RATE, text, classes.unnamed());
    } else {
      String className = header.name(Column.CLASS);
      readCell(Column.ARRIVAL_RATE, text, className.isEmpty() ? null : classes.named(className));
    }
    faults.leave();
  }

  /** Tells whether the last service time or rate is the sum of those above it. */
  boolean endsInSum() {
    return Math.abs(lastService - earlierService) < SUM_TOLERANCE * lastService;
  }

  private void readCells(@Nullable TableClass owner) {
    for (Column column : columns) {
      String text = header.value(column);
      if (!text.isEmpty()) {
        faults.enter(column);
        readCell(column, text, owner);
        faults.leave();
      }
    }
  }

  private void readCell(Column column, String text, @Nullable TableClass owner) {
    Attribute attribute = column.attribute();
    if (column == Column.TIME_UNIT) {
      values.declareUnit(agreed("model", column, text));
    } else if (column == Column.DEMAND) {
      setTime(owner, perVisit(values.time(text), owner));
    } else if (attribute == Attribute.SPEEDUP) {
      stations.speedup(
          station, ofStation(column, speedup(text)).stream().mapToDouble(f -> f).toArray());
    } else if (attribute != null && attribute.isOfStation()) {
      readStationCell(column, attribute, text, owner);
    } else if (owner == null) {
      faults.add("needs a class on its row");
    } else if (attribute == null) {
      owner.reference = agreed(owner, column, header.name(column));
    } else {
      readClassCell(column, attribute, checked(attribute, values.read(attribute, text)), owner);
    }
  }

  private void readStationCell(
      Column column, Attribute attribute, String text, @Nullable TableClass owner) {
    if (attribute == Attribute.SERVICE_RATE && !header.value(Column.SERVICE_TIME).isEmpty()) {
      faults.add("give a serviceTime or a serviceRate, not both");
    }
    boolean money = attribute.unit() == Attribute.Unit.MONEY;
    double value = values.read(attribute, money ? withoutCurrency(text) : text);
    if (attribute.stored() == Attribute.SERVICE_TIME) {
      setTime(owner, value);
    } else if (attribute.level() == Attribute.Level.SERVICE) {
      setService(attribute, owner, value);
    } else {
      stations.set(attribute, station, value);
      if (header.has(Column.CLASS)) {
        agreed(station, column, Spelling.of(attribute, value));
      }
    }
    if (attribute == Attribute.DISCIPLINE
        || (attribute == Attribute.SERVERS && value == Network.INFINITE_SERVERS)) {
      classes.unequalTimes.settle(station);
    }
  }

  private void readClassCell(Column column, Attribute attribute, double value, TableClass owner) {
    switch (attribute) {
      case ARRIVAL_RATE -> owner.arrivals.add(station, value);
      case ARRIVAL_SCV -> owner.arrivalScvs.add(station, value);
      case VISITS -> {
        owner.withVisits.set(station);
        owner.draft.set(attribute, station, value);
      }
      default -> {
        agreed(owner, column, Spelling.of(attribute, value));
        owner.numbers.put(attribute, value);
      }
    }
  }

  private double perVisit(double demand, @Nullable TableClass owner) {
    if (owner == null && header.has(Column.VISITS)) {
      faults.add("needs a class on its row, since visits differ by class");
    }
    String text = header.value(Column.VISITS);
    if (text.isEmpty() || demand == 0) {
      return demand;
    }
    faults.leave();
    faults.enter(Column.VISITS);
    double visits = values.number(text);
    if (visits == 0) {
      faults.add("must be above 0 where there is a demand");
    }
    faults.leave();
    faults.enter(Column.DEMAND);
    return visits > 0 ? demand / visits : demand;
  }

  private void setTime(@Nullable TableClass owner, double time) {
    earlierService += lastService;
    lastService = header.has(Column.SERVICE_TIME) || header.has(Column.DEMAND) ? time : 1 / time;
    if (header.has(Column.CLASS)) {
      classes.unequalTimes.note(station, time);
    }
    setService(Attribute.SERVICE_TIME, owner, time);
    if (owner == null) {
      classes.shareTime(station);
    } else {
      owner.timed.set(station);
    }
  }

  private void setService(Attribute attribute, @Nullable TableClass owner, double value) {
    if (owner != null && header.has(Column.CLASS)) {
      stations.set(attribute, station, owner.name, checked(attribute, value));
    } else {
      stations.set(attribute, station, checked(attribute, value));
    }
  }

  private static String withoutCurrency(String text) {
    if (Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL) {
      return text.substring(1);
    }
    int last = text.length() - 1;
    return Character.getType(text.charAt(last)) == Character.CURRENCY_SYMBOL
        ? text.substring(0, last)
        : text;
  }

  private List<Double> speedup(String text) {
    String list = Words.trim(text.replaceAll("^\\[|]$", ""));
    String[] factors = LIST_SEPARATOR.split(list, -1);
    if (factors.length == 1 && list.matches("\\d+,\\d+")) {
      faults.add(Words.quote(text) + " may be one factor or two; separate factors by spaces");
    } else if (factors.length == 1) {
      factors = list.split(",", -1);
    }
    return Arrays.stream(factors).map(values::number).toList();
  }

  /** Checks here what the draft would check too, since here the row is known. */
  private double checked(Attribute attribute, double value) {
    if (attribute.range().contains(value)) {
      return value;
    }
    if (!Double.isNaN(value)) {
      faults.add(attribute.range().complaint(value));
    }
    return 1;
  }

  private <T> T ofStation(Column column, T value) {
    return header.has(Column.CLASS) ? agreed(station, column, value) : value;
  }

  /** Returns a value that several rows may repeat, as long as they all say the same. */
  private <T> T agreed(Object owner, Column column, T value) {
    Object earlier = settings.putIfAbsent(new Setting(owner, column), value);
    if (earlier != null && !earlier.equals(value)) {
      faults.add("differs from an earlier row, which has " + earlier);
    }
    return value;
  }
}
