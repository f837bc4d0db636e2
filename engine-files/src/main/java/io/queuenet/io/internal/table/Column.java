package io.queuenet.io.internal.table;

import java.util.List;
import java.util.Locale;

/** A column of a table, and the other headings that it goes by. */
enum Column {
  NAME("name", "station", "stationname", "node"),
  CLASS("class", "classname", "customerclass"),
  SERVICE_TIME("serviceTime", "meanservicetime"),
  SERVICE_RATE("serviceRate"),
  DEMAND("demand", "demands", "servicedemand", "servicedemands"),
  SERVERS("servers", "numberofservers", "servercount"),
  SERVICE_SCV("serviceScv"),
  DISCIPLINE("discipline"),
  SPEEDUP("speedup"),
  COST("cost"),
  FLOW_MULTIPLIER("flowMultiplier"),
  VARIABILITY_FACTOR("variabilityFactor"),
  ARRIVAL_RATE(
      "arrivalRate",
      "arrivals",
      "arrivalrates",
      "externalarrivals",
      "externalarrivalrate",
      "externalarrivalrates",
      "outsidearrivals",
      "outsidearrivalrate",
      "exogenousarrivals",
      "exogenousarrivalrate"),
  ARRIVAL_SCV("arrivalScv"),
  VISITS("visits", "visitratio"),
  POPULATION("population"),
  THINK_TIME("thinkTime"),
  REFERENCE("reference"),
  TIME_UNIT("timeUnit"),
  FROM("from", "source", "fromstation"),
  TO("to", "target", "destination", "tostation"),
  PROBABILITY("probability", "prob", "p"),
  TO_CLASS("toClass", "newclass");

  /** Letters and digits alone, in lower case, separated by spaces. */
  private final String spellings;

  private final String key;

  Column(String key, String... others) {
    this.key = key;
    this.spellings = " " + key.toLowerCase(Locale.ROOT) + " " + String.join(" ", others) + " ";
  }

  static List<Column> ofStations() {
    return List.of(values()).subList(0, FROM.ordinal());
  }

  /** Returns the columns of which a table of stations needs one. */
  static List<Column> ofService() {
    return List.of(SERVICE_TIME, SERVICE_RATE, DEMAND);
  }

  static List<Column> ofMoves() {
    return List.of(FROM, TO, PROBABILITY, CLASS, TO_CLASS);
  }

  boolean isSpelt(String letters) {
    return !letters.isEmpty() && spellings.contains(" " + letters + " ");
  }

  @Override
  public String toString() {
    return key;
  }
}
