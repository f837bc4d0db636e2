package io.queuenet.io.internal.document;

import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.Operations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * The keys of one kind of map in a model file, which the JSON Schema repeats. All but those that
 * give names come from the table of {@link Attribute}s.
 */
final class Keys {
  static final int FORMAT = 1;

  static final Keys MODEL =
      new Keys(
          "format",
          "name",
          "timeUnit",
          "stations",
          "resources",
          "operations",
          "classes",
          "$schema");

  static final Keys STATION = new Keys("name").add(Attribute.at(Level.STATION, Level.SERVICE));

  static final Keys CLASS =
      new Keys("name", "reference", "route", "switches")
          .add(Attribute.at(Level.CLASS, Level.SOURCE, Level.STOP, Level.MOVE));

  static final Keys OPERATION =
      new Keys("name", "hold", "station", "route", "entry", "parallel")
          .add(Attribute.at(Level.OPERATION, Level.MOVE))
          .add(Operations.CALL_ATTRIBUTES);

  static final Keys RESOURCE =
      new Keys("name", "stations", "classes").add(Attribute.at(Level.RESOURCE));

  static final Keys SWITCH = new Keys("from", "to", "class", "probability");

  /** Starts a key that is the user's own: a note, or a home for YAML anchors. */
  static final String OWN_PREFIX = "x-";

  private final List<String> names;
  private final Map<String, Attribute> attributes = new HashMap<>();
  private final Map<String, Keys> groups = new LinkedHashMap<>();

  private Keys(String... names) {
    this.names = new ArrayList<>(List.of(names));
  }

  private Keys add(List<Attribute> more) {
    more.forEach(attribute -> add(attribute.toString(), attribute));
    return this;
  }

  private void add(String path, Attribute attribute) {
    String[] parts = path.split("\\.", 2);
    if (!names.contains(parts[0])) {
      names.add(parts[0]);
    }
    if (parts.length == 1) {
      attributes.put(path, attribute);
    } else {
      groups.computeIfAbsent(parts[0], unused -> new Keys()).add(parts[1], attribute);
    }
  }

  List<String> names() {
    return names;
  }

  /** Returns the maps within this one, such as {@code breakdowns}. */
  Map<String, Keys> groups() {
    return groups;
  }

  boolean isAttribute(String key) {
    return attributes.containsKey(key);
  }

  Attribute attribute(String key) {
    return Objects.requireNonNull(attributes.get(key), key);
  }

  /** Says what is wrong with a key that is not one of these. */
  String unknown(String key) {
    if (!key.isEmpty() && Character.isDigit(key.charAt(0))) {
      return "unknown key; inside { } a comma ends a value, so write numbers as 1234.5";
    }
    if (key.contains(":")) {
      return "unknown key; put a space after the colon";
    }
    if ((key.equals("hold") || key.equals("parallel"))) {
      return "is a key of an operation; declare one under operations, and name that in the route";
    }
    for (Map.Entry<String, Keys> group : groups.entrySet()) {
      for (String inner : group.getValue().names) {
        // A short key such as time or scv is more likely meant for the service.
        boolean telling = key.equals(inner) && !inner.equals(inner.toLowerCase(Locale.ROOT));
        if (telling || key.replace(".", "").equalsIgnoreCase(group.getKey() + inner)) {
          return "unknown key; write " + group.getKey() + ": {" + inner + ": ...}";
        }
      }
    }
    String suggestion = Text.suggestion(key, names);
    return "unknown key"
        + (suggestion.isEmpty() ? "; the keys here are " + String.join(", ", names) : suggestion);
  }
}
