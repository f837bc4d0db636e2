package io.queuenet.planner.internal.parameter;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a parameter's path. Names may contain dots, so every dot is tried as the end of a name,
 * longest name first; if no reading works, the one that got furthest explains why.
 */
final class PathParser {
  private final FlatNetwork network;
  private final String path;
  private String complaint = "";
  private int complaintDepth = -1;

  PathParser(FlatNetwork network, String path) {
    this.network = network;
    this.path = path;
  }

  Parameter parse() {
    String scale = Attribute.ARRIVAL_SCALE.toString();
    if (path.equals(scale)) {
      return Parameter.ARRIVAL_SCALE;
    }
    for (Section section : Section.values()) {
      if (section.toString().equals(head(path))) {
        return found(inSection(section));
      }
    }
    List<String> sections = Arrays.stream(Section.values()).map(Section::toString).toList();
    throw new InvalidModelException(
        path,
        "a path is "
            + String.join(".NAME.KEY, ", sections)
            + ".NAME.KEY or "
            + scale
            + Text.suggestion(
                head(path), Stream.concat(sections.stream(), Stream.of(scale)).toList()));
  }

  /** Does the same for a path that is already split into its names. */
  Parameter find(Section section, Attribute attribute, List<String> names) {
    int member = section.names(network).find(names.get(0));
    if (member < 0) {
      throw new InvalidModelException(
          path, section.names(network).missing(section.noun(), names.get(0)));
    }
    Parameter whole = Parameter.of(section, member, attribute);
    return found(
        switch (names.size()) {
          case 1 -> bare(whole);
          case 2 -> narrow(whole, names.get(1));
          default -> between(whole, names.get(1), names.get(2));
        });
  }

  private Parameter found(@Nullable Parameter parameter) {
    if (parameter == null) {
      throw new InvalidModelException(path, complaint);
    }
    return parameter;
  }

  private @Nullable Parameter inSection(Section section) {
    Names names = section.names(network);
    String rest = tail(path);
    List<String> words = section.attributes().stream().map(Attribute::toString).toList();
    if (rest.isEmpty() || names.find(rest) >= 0) {
      fail(
          2, "needs the " + section.noun() + "'s name and then one of " + String.join(", ", words));
    }
    for (int dot = rest.lastIndexOf('.'); dot >= 0; dot = rest.lastIndexOf('.', dot - 1)) {
      String name = rest.substring(0, dot);
      String keyed = rest.substring(dot + 1);
      int member = names.find(name);
      String key = key(keyed, words);
      int row = words.indexOf(key);
      if (member < 0) {
        fail(row < 0 ? 0 : 1, names.missing(section.noun(), name));
      } else if (row < 0) {
        String hint = Text.suggestion(key, words);
        String choices = hint.isEmpty() ? "; there are " + String.join(", ", words) : hint;
        fail(2, "the " + section.noun() + " has no key '" + key + "'" + choices);
      } else {
        Parameter whole = Parameter.of(section, member, section.attributes().get(row));
        Parameter parameter =
            keyed.equals(key) ? bare(whole) : narrow(whole, keyed.substring(key.length() + 1));
        if (parameter != null) {
          return parameter;
        }
      }
    }
    return fail(0, names.missing(section.noun(), rest));
  }

  /** Returns the first word, or the first two where that one names a map such as {@code setup}. */
  private static String key(String keyed, List<String> words) {
    String map = head(keyed) + ".";
    return keyed.startsWith(map) && words.stream().anyMatch(word -> word.startsWith(map))
        ? map + head(tail(keyed))
        : head(keyed);
  }

  private @Nullable Parameter bare(Parameter whole) {
    Attribute attribute = whole.attribute();
    if (attribute.unit() == Attribute.Unit.FACTORS) {
      return entry(whole, "");
    }
    return switch (attribute.level()) {
      case MOVE -> move(whole, "");
      case STOP -> fail(3, "needs a station: " + attribute + ".NAME");
      default -> whole;
    };
  }

  /** Reads what follows the key. */
  private @Nullable Parameter narrow(Parameter whole, String rest) {
    Attribute attribute = whole.attribute();
    if (attribute.unit() == Attribute.Unit.FACTORS) {
      return entry(whole, rest);
    }
    return switch (attribute.level()) {
      case MOVE -> move(whole, rest);
      case STOP, SOURCE -> between(whole, rest, null);
      case SERVICE -> {
        int classIndex = network.classNames().find(rest);
        yield classIndex >= 0
            ? whole.forClass(classIndex)
            : fail(3, network.classNames().missing("class", rest));
      }
      default -> fail(3, attribute + " is a single value, so the path ends there");
    };
  }

  private @Nullable Parameter entry(Parameter whole, String number) {
    return number.matches("[1-9][0-9]{0,8}")
        ? whole.at(whole.station(), Integer.parseInt(number) - 1)
        : fail(3, "needs the number of an entry, from 1: " + whole.attribute() + ".NUMBER");
  }

  private @Nullable Parameter move(Parameter whole, String ends) {
    for (int dot = ends.lastIndexOf('.'); dot >= 0; dot = ends.lastIndexOf('.', dot - 1)) {
      Parameter parameter = between(whole, ends.substring(0, dot), ends.substring(dot + 1));
      if (parameter != null) {
        return parameter;
      }
    }
    return fail(3, "needs two stations: routing.FROM.TO");
  }

  private @Nullable Parameter between(Parameter whole, String from, @Nullable String to) {
    int source = node(from);
    int destination = to == null ? Parameter.NONE : node(to);
    if (source < 0) {
      return fail(destination < 0 ? 3 : 4, missingNode(from));
    }
    return to != null && destination < 0 ? fail(4, missingNode(to)) : whole.at(source, destination);
  }

  private int node(String name) {
    int operation = network.operations().names().find(name);
    return operation >= 0
        ? network.stations().count() + operation
        : network.stations().names().find(name);
  }

  private String missingNode(String name) {
    if (network.operationNames().isEmpty()) {
      return network.stations().names().missing("station", name);
    }
    List<String> nodes = new ArrayList<>(network.stationNames());
    nodes.addAll(network.operationNames());
    return Names.of(nodes).missing("station or operation", name);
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
