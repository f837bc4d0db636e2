package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.text.Units;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.ArrayList;
import java.util.List;

/** A {@code PATH=VALUE} argument. Names may contain an equals sign; values cannot. */
record Assignment(String path, String value) {
  private static final String STATIONS = "stations.";
  private static final String DISCIPLINE = ".discipline";

  static Assignment parse(String option, String text) {
    int equals = text.lastIndexOf('=');
    if (equals < 0) {
      throw new InvalidModelException(
          option, "expected PATH=VALUE, as in stations.cpu.servers=4, not '" + text + "'");
    }
    return new Assignment(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }

  /** Applies all the {@code --set} arguments together, so that a routing row may be reshared. */
  static FlatNetwork applyAll(List<String> settings, FlatNetwork network) {
    FlatNetwork changed = network;
    List<Change> changes = new ArrayList<>();
    for (String text : settings) {
      Assignment setting = parse("--set", text);
      if (setting.namesDiscipline()) {
        changed = setting.withDiscipline(changed);
      } else {
        Parameter parameter = Parameter.parse(network, setting.path);
        changes.add(parameter.to(network, setting.number(setting.value, network)));
      }
    }
    return Edits.apply(changed, changes);
  }

  /** Reads one value for this path, converting any unit to the network's. */
  double number(String text, FlatNetwork network) {
    Parameter parameter = Parameter.parse(network, path);
    if (parameter.attribute() == Attribute.SERVERS) {
      return servers(text);
    }
    return switch (parameter.attribute().unit()) {
      case TIME -> Units.time(path, text, network.timeUnit());
      case RATE -> Units.rate(path, text, network.timeUnit());
      default -> Numbers.parse(path, text);
    };
  }

  private double servers(String text) {
    if (text.strip().matches("(?i)inf|infinite|infinity|∞")) {
      return Double.POSITIVE_INFINITY;
    }
    double count = Numbers.parse(path, text);
    if (count >= Network.INFINITE_SERVERS) {
      throw new InvalidModelException(
          path, "must be below " + Network.INFINITE_SERVERS + "; write inf for a pure delay");
    }
    return count;
  }

  private boolean namesDiscipline() {
    return path.startsWith(STATIONS) && path.substring(STATIONS.length()).endsWith(DISCIPLINE);
  }

  private FlatNetwork withDiscipline(FlatNetwork network) {
    int station =
        network.stationIndex(path.substring(STATIONS.length(), path.lastIndexOf(DISCIPLINE)));
    Discipline discipline = Text.choose(path, value, List.of(Discipline.values()));
    return Edits.withDiscipline(network, station, discipline);
  }
}
