package io.queuenet.io.internal.document;

import java.util.List;

/** The keys of a model file, which the JSON Schema repeats. */
final class Keys {
  static final int FORMAT = 1;

  static final List<String> MODEL =
      List.of("format", "name", "timeUnit", "stations", "classes", "$schema");

  static final List<String> STATION =
      List.of(
          "name",
          "serviceTime",
          "serviceRate",
          "servers",
          "serviceScv",
          "discipline",
          "speedup",
          "cost",
          "flowMultiplier",
          "variabilityFactor");

  static final List<String> CLASS =
      List.of(
          "name",
          "arrivals",
          "arrivalRate",
          "arrivalScv",
          "population",
          "thinkTime",
          "reference",
          "visits",
          "route",
          "routing",
          "switches");

  static final List<String> SWITCH = List.of("from", "to", "class", "probability");

  /** Starts a key that is the user's own: a note, or a home for YAML anchors. */
  static final String OWN_PREFIX = "x-";

  private Keys() {}
}
