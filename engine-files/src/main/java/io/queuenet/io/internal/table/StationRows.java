package io.queuenet.io.internal.table;

import io.queuenet.internal.Range;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.StationDrafts;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.text.Faults;
import io.queuenet.io.internal.text.Values;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
        Column.ofStations().stream()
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
    switch (column) {
      case SERVICE_TIME -> setTime(owner, values.time(text));
      case SERVICE_RATE -> {
        if (!header.value(Column.SERVICE_TIME).isEmpty()) {
          faults.add("give a serviceTime or a serviceRate, not both");
        }
        setTime(owner, values.timeOfRate(text));
      }
      case DEMAND -> setTime(owner, perVisit(values.time(text), owner));
      case SERVICE_SCV -> setScv(owner, values.number(text));
      case SERVERS -> {
        int servers = ofStation(column, values.servers(text));
        stations.set(Attribute.SERVERS, station, servers);
        if (servers == Network.INFINITE_SERVERS) {
          classes.unequalTimes.settle(station);
        }
      }
      case DISCIPLINE -> {
        stations.set(
            Attribute.DISCIPLINE,
            station,
            ofStation(column, values.read(Attribute.DISCIPLINE, text)));
        classes.unequalTimes.settle(station);
      }
      case SPEEDUP ->
          stations.speedup(
              station, ofStation(column, speedup(text)).stream().mapToDouble(f -> f).toArray());
      case COST ->
          stations.set(
              Attribute.COST, station, ofStation(column, values.number(withoutCurrency(text))));
      case FLOW_MULTIPLIER ->
          stations.set(Attribute.FLOW_MULTIPLIER, station, ofStation(column, values.number(text)));
      case VARIABILITY_FACTOR ->
          stations.set(
              Attribute.VARIABILITY_FACTOR, station, ofStation(column, values.number(text)));
      case TIME_UNIT -> values.declareUnit(agreed("model", column, text));
      default -> {
        if (owner == null) {
          faults.add("needs a class on its row");
        } else {
          readClassCell(column, text, owner);
        }
      }
    }
  }

  private void readClassCell(Column column, String text, TableClass owner) {
    switch (column) {
      case ARRIVAL_RATE -> owner.arrivals.add(station, nonNegative(values.rate(text)));
      case ARRIVAL_SCV -> owner.arrivalScvs.add(station, nonNegative(values.number(text)));
      case VISITS -> {
        owner.withVisits.set(station);
        owner.draft.set(Attribute.VISITS, station, nonNegative(values.number(text)));
      }
      case POPULATION ->
          owner.population = OptionalInt.of(agreed(owner, column, values.count(text, Range.COUNT)));
      case THINK_TIME ->
          owner.thinkTime =
              OptionalDouble.of(agreed(owner, column, nonNegative(values.time(text))));
      case REFERENCE -> owner.reference = agreed(owner, column, header.name(column));
      default -> throw new AssertionError(column);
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
    if (owner != null && header.has(Column.CLASS)) {
      draft.stations().set(Attribute.SERVICE_TIME, station, owner.name, nonNegative(time));
    } else {
      stations.set(Attribute.SERVICE_TIME, station, nonNegative(time));
    }
    if (owner == null) {
      classes.shareTime(station);
    } else {
      owner.timed.set(station);
    }
  }

  private void setScv(@Nullable TableClass owner, double scv) {
    if (owner != null && header.has(Column.CLASS)) {
      draft.stations().set(Attribute.SERVICE_SCV, station, owner.name, nonNegative(scv));
    } else {
      stations.set(Attribute.SERVICE_SCV, station, nonNegative(scv));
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
  private double nonNegative(double value) {
    if (Range.NON_NEGATIVE.contains(value)) {
      return value;
    }
    if (!Double.isNaN(value)) {
      faults.add(Range.NON_NEGATIVE.complaint(value));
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
