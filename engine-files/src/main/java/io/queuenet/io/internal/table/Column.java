package io.queuenet.io.internal.table;

import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column of a table. Every attribute of a station or of a whole class has one. */
final class Column {
  /** Other headings for some keys: letters and digits alone, in lower case. */
  private static final Map<String, String> OTHER_HEADINGS =
      Map.ofEntries(
          Map.entry("name", "station stationname node"),
          Map.entry("class", "classname customerclass"),
          Map.entry("serviceTime", "meanservicetime"),
          Map.entry("demand", "demands servicedemand servicedemands"),
          Map.entry("servers", "numberofservers servercount"),
          Map.entry("capacity", "systemcapacity maxcustomers"),
          Map.entry("patience", "meanpatience patiencetime"),
          Map.entry("breakdowns.timeToFailure", "timetofailure meantimetofailure mttf"),
          Map.entry("breakdowns.repairTime", "repairtime meanrepairtime meantimetorepair mttr"),
          Map.entry("breakdowns.repairScv", "repairscv"),
          Map.entry("setup.time", "setup meansetuptime changeovertime"),
          Map.entry("replicas", "numberofreplicas replicacount"),
          Map.entry("balancing", "loadbalancing"),
          Map.entry(
              "arrivalRate",
              "arrivals arrivalrates externalarrivals externalarrivalrate externalarrivalrates"
                  + " outsidearrivals outsidearrivalrate exogenousarrivals exogenousarrivalrate"),
          Map.entry("visits", "visitratio"),
          Map.entry("from", "source fromstation"),
          Map.entry("to", "target destination tostation"),
          Map.entry("probability", "prob p"),
          Map.entry("toClass", "newclass"));

  private static final List<Column> ALL = new ArrayList<>();

  static final Column NAME = add("name", null);
  static final Column CLASS = add("class", null);

  static {
    Attribute.at(Level.STATION, Level.SERVICE).forEach(Column::add);
    List.of(Attribute.ARRIVAL_RATE, Attribute.ARRIVAL_SCV, Attribute.VISITS).forEach(Column::add);
    Attribute.at(Level.CLASS).stream()
        .filter(key -> key != Attribute.ARRIVAL_RATE)
        .forEach(Column::add);
  }

  static final Column DEMAND = add("demand", null);
  static final Column REFERENCE = add("reference", null);
  static final Column TIME_UNIT = add("timeUnit", null);

  static final List<Column> OF_STATIONS = List.copyOf(ALL);

  static final Column FROM = add("from", null);
  static final Column TO = add("to", null);
  static final Column PROBABILITY = add("probability", null);
  static final Column TO_CLASS = add("toClass", null);

  static final Column SERVICE_TIME = of(Attribute.SERVICE_TIME);
  static final Column SERVICE_RATE = of(Attribute.SERVICE_RATE);
  static final Column ARRIVAL_RATE = of(Attribute.ARRIVAL_RATE);
  static final Column VISITS = of(Attribute.VISITS);

  /** The columns of which a table of stations needs one. */
  static final List<Column> OF_SERVICE = List.of(SERVICE_TIME, SERVICE_RATE, DEMAND);

  static final List<Column> OF_MOVES = List.of(FROM, TO, PROBABILITY, CLASS, TO_CLASS);
  static final int COUNT = ALL.size();

  private final int index = ALL.size();
  private final String key;
  private final @Nullable Attribute attribute;
  private final Set<String> spellings;

  private Column(String key, @Nullable Attribute attribute) {
    this.key = key;
    this.attribute = attribute;
    String own = key.replace(".", "").toLowerCase(Locale.ROOT);
    this.spellings = Set.of((own + " " + OTHER_HEADINGS.getOrDefault(key, "")).strip().split(" "));
  }

  private static Column add(String key, @Nullable Attribute attribute) {
    Column column = new Column(key, attribute);
    ALL.add(column);
    return column;
  }

  private static void add(Attribute attribute) {
    add(attribute.toString(), attribute);
  }

  static Column of(Attribute attribute) {
    return ALL.stream().filter(column -> column.attribute == attribute).findFirst().orElseThrow();
  }

  int index() {
    return index;
  }

  /** Returns null for a column that is no attribute's. */
  @Nullable Attribute attribute() {
    return attribute;
  }

  boolean isSpelt(String letters) {
    return spellings.contains(letters);
  }

  @Override
  public String toString() {
    return key;
  }
}
