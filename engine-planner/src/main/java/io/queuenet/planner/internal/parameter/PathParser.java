package io.queuenet.planner.internal.parameter;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.Attribute.Level;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a parameter's path. Names may contain dots, so every dot is tried as the end of a name,
 * longest name first; if no reading works, the one that got furthest explains why.
 */
final class PathParser {
  private static final String STATIONS = "stations";
  private static final String CLASSES = "classes";
  private static final List<Attribute> OF_STATIONS = numbers(Level.STATION, Level.SERVICE);
  private static final List<Attribute> OF_CLASSES =
      numbers(Level.CLASS, Level.SOURCE, Level.STOP, Level.MOVE);

  private final FlatNetwork network;
  private final Names stations;
  private final String path;
  private String complaint = "";
  private int complaintDepth = -1;

  PathParser(FlatNetwork network, String path) {
    this.network = network;
    this.stations = network.stations().names();
    this.path = path;
  }

  private static List<Attribute> numbers(Level... levels) {
    return Attribute.at(levels).stream()
        .filter(key -> key.choices().isEmpty() && key.unit() != Attribute.Unit.FACTORS)
        .toList();
  }

  Parameter parse() {
    String scale = Attribute.ARRIVAL_SCALE.toString();
    if (path.equals(scale)) {
      return Parameter.ARRIVAL_SCALE;
    }
    String section = head(path);
    Parameter parameter = null;
    if (section.equals(STATIONS)) {
      parameter = inSection("station", stations, OF_STATIONS);
    } else if (section.equals(CLASSES)) {
      parameter = inSection("class", network.classNames(), OF_CLASSES);
    } else {
      complaint =
          "a path is stations.NAME.KEY, classes.NAME.KEY or arrivalScale"
              + Text.suggestion(section, List.of(STATIONS, CLASSES, scale));
    }
    if (parameter == null) {
      throw new InvalidModelException(path, complaint);
    }
    return parameter;
  }

  private @Nullable Parameter inSection(String kind, Names names, List<Attribute> keys) {
    String rest = tail(path);
    List<String> words = keys.stream().map(Attribute::toString).toList();
    if (rest.isEmpty() || names.find(rest) >= 0) {
      fail(2, "needs a " + kind + "'s name and then one of " + String.join(", ", words));
    }
    for (int dot = rest.lastIndexOf('.'); dot >= 0; dot = rest.lastIndexOf('.', dot - 1)) {
      String name = rest.substring(0, dot);
      String keyed = rest.substring(dot + 1);
      int owner = names.find(name);
      int key = words.indexOf(head(keyed));
      if (owner < 0) {
        fail(key < 0 ? 0 : 1, names.missing(kind, name));
      } else if (key < 0) {
        String hint = Text.suggestion(head(keyed), words);
        String choices = hint.isEmpty() ? "; there are " + String.join(", ", words) : hint;
        fail(2, "a " + kind + " has no number '" + head(keyed) + "'" + choices);
      } else {
        Parameter parameter = qualify(keys.get(key), owner, keyed);
        if (parameter != null) {
          return parameter;
        }
      }
    }
    return fail(0, names.missing(kind, rest));
  }

  private @Nullable Parameter qualify(Attribute key, int owner, String keyed) {
    String rest = tail(keyed);
    boolean bare = keyed.indexOf('.') < 0;
    if (key.level() == Level.MOVE) {
      return move(owner, rest);
    }
    if (key.level() == Level.STOP || (key.level() == Level.SOURCE && !bare)) {
      int station = stations.find(rest);
      return station >= 0
          ? Parameter.ofStop(key, owner, station)
          : fail(3, bare ? "needs a station: " + key + ".NAME" : stations.missing("station", rest));
    }
    if (bare) {
      return key.isOfStation() ? Parameter.ofStation(key, owner) : Parameter.ofClass(key, owner);
    }
    if (key.level() != Level.SERVICE) {
      return fail(3, key + " is a single number, so the path ends there");
    }
    int classIndex = network.classNames().find(rest);
    return classIndex >= 0
        ? Parameter.ofStop(key, classIndex, owner)
        : fail(3, network.classNames().missing("class", rest));
  }

  private @Nullable Parameter move(int classIndex, String ends) {
    for (int dot = ends.lastIndexOf('.'); dot >= 0; dot = ends.lastIndexOf('.', dot - 1)) {
      int from = stations.find(ends.substring(0, dot));
      int to = stations.find(ends.substring(dot + 1));
      if (from >= 0 && to >= 0) {
        return new Parameter(Attribute.ROUTING, classIndex, from, to);
      }
      String unknown = from < 0 ? ends.substring(0, dot) : ends.substring(dot + 1);
      fail(from < 0 && to < 0 ? 3 : 4, stations.missing("station", unknown));
    }
    return fail(3, "needs two stations: routing.FROM.TO");
  }

  private @Nullable Parameter fail(int depth, String cause) {
    if (depth > complaintDepth) {
      complaintDepth = depth;
      complaint = cause;
    }
    return null;
  }

  private static String head(String text) {
    int dot = text.indexOf('.');
    return dot < 0 ? text : text.substring(0, dot);
  }

  private static String tail(String text) {
    int dot = text.indexOf('.');
    return dot < 0 ? "" : text.substring(dot + 1);
  }
}
