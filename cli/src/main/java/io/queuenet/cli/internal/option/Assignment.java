package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.text.Units;
import io.queuenet.model.Network;
import io.queuenet.planner.internal.parameter.Change;
import io.queuenet.planner.internal.parameter.Edits;
import io.queuenet.planner.internal.parameter.Parameter;
import java.util.ArrayList;
import java.util.List;

/** A {@code PATH=VALUE} argument. Names may contain an equals sign; values cannot. */
record Assignment(String path, String value) {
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
    List<Change> changes = new ArrayList<>();
    for (String text : settings) {
      Assignment setting = parse("--set", text);
      Parameter parameter = Parameter.parse(network, setting.path);
      changes.add(parameter.to(network, setting.read(setting.value, network)));
    }
    return Edits.apply(network, changes);
  }

  /** Reads one value for this path, converting any unit to the network's. */
  double read(String text, FlatNetwork network) {
    Parameter parameter = Parameter.parse(network, path);
    if (parameter.isChoice()) {
      return parameter.valueOf(network, text);
    }
    if (parameter.mayBeInfinite()
        && text.strip().matches("(?i)inf|infinite|infinity|unlimited|∞")) {
      return Double.POSITIVE_INFINITY;
    }
    return switch (parameter.attribute().unit()) {
      case TIME -> Units.time(path, text, network.timeUnit());
      case RATE -> Units.rate(path, text, network.timeUnit());
      case SERVERS -> servers(text);
      default -> Numbers.parse(path, text);
    };
  }

  private double servers(String text) {
    double count = Numbers.parse(path, text);
    if (count >= Network.INFINITE_SERVERS) {
      throw new InvalidModelException(
          path, "must be below " + Network.INFINITE_SERVERS + "; write inf for a pure delay");
    }
    return count;
  }
}
