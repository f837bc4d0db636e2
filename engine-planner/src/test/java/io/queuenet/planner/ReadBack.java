package io.queuenet.planner;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.ClassSettings;
import io.queuenet.model.Network;
import io.queuenet.model.OperationSettings;
import io.queuenet.model.ResourceSettings;
import io.queuenet.model.Routing;
import io.queuenet.model.StationSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that a network's getters say, so that two can be compared whatever their layout. */
final class ReadBack {
  /** A class that uses operations is read by name alone. */
  private static final List<Class<?>> BY_INDEX = List.of(Routing.class, double[].class);

  private final Map<String, String> answers = new TreeMap<>();

  private ReadBack() {}

  static Map<String, String> of(Network network) {
    ReadBack all = new ReadBack();
    List<String> nodes = new ArrayList<>(network.stationNames());
    nodes.addAll(network.operationNames());
    network
        .stationNames()
        .forEach(
            name ->
                all.ask(name, StationSettings.class, network.station(name), network.classNames()));
    network
        .classNames()
        .forEach(name -> all.ask(name, ClassSettings.class, network.customerClass(name), nodes));
    network
        .operationNames()
        .forEach(name -> all.ask(name, OperationSettings.class, network.operation(name), nodes));
    network
        .resourceNames()
        .forEach(name -> all.ask(name, ResourceSettings.class, network.resource(name), nodes));
    all.answers.put("features", FlatNetwork.of(network).features().toString());
    return all.answers;
  }

  private <T> void ask(String name, Class<T> type, T settings, List<String> arguments) {
    try {
      for (var getter : type.getMethods()) {
        String question = name + "." + getter.getName();
        if (getter.getParameterCount() == 1) {
          for (String argument : arguments) {
            note(question + "." + argument, getter.invoke(settings, argument));
          }
        } else if (type != ClassSettings.class || !BY_INDEX.contains(getter.getReturnType())) {
          note(question, getter.invoke(settings));
        }
      }
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(failure.getMessage(), failure);
    }
  }

  private void note(String question, Object answer) {
    Object shown = answer instanceof Map<?, ?> map ? new TreeMap<>(map) : answer;
    answers.put(
        question, shown instanceof double[] array ? Arrays.toString(array) : shown.toString());
  }
}
