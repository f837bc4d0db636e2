package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.text.Values;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads one node. Every section and parameter is understood, harmless, or refused by name. */
final class NodeParser {
  private static final Set<String> ROUTING_STRATEGIES =
      Set.of(
          "RandomStrategy",
          "EmpiricalStrategy",
          "ClassSwitchRoutingStrategy",
          "DisabledRoutingStrategy");

  private final Context context;
  private final Element node;
  private final Set<String> queueing = new HashSet<>();
  private Role role = Role.JUNCTION;
  private int servers = Network.INFINITE_SERVERS;
  private Discipline discipline = Discipline.FCFS;
  private String order = "";
  private List<Optional<Moments>> times = List.of();
  private List<Parameter> switchRows = List.of();
  private List<Parameter> routing = List.of();

  NodeParser(Context context, Element node) {
    this.context = context;
    this.node = node;
  }

  Node parse() {
    for (Element element : node.children("section")) {
      readSection(new Parameter(element));
    }
    if (servers != Network.INFINITE_SERVERS && discipline != Discipline.PS) {
      chooseDiscipline();
    }
    return new Node(node, role, servers, discipline, order, times, switchRows, routing);
  }

  private void readSection(Parameter section) {
    switch (section.kind()) {
      case "RandomSource" -> readTimes(section, Role.SOURCE);
      case "Delay" -> readTimes(section, Role.STATION);
      case "Server", "PreemptiveServer", "PSServer" -> readServer(section);
      case "Queue" -> section.parts().forEach(this::readQueueing);
      case "ClassSwitch" -> switchRows = byClass(section.part("matrix"));
      case "Router" -> readRouter(section);
      case "JobSink" -> role = Role.SINK;
      case "ServiceTunnel", "LogTunnel" -> {}
      case "Fork", "Join" -> context.fault(node, "fork and join are not supported");
      case "Storage", "Linkage", "Enabling", "Timing", "Firing" ->
          context.fault(node, "Petri net places and transitions are not supported");
      default -> refuse(section, "the section " + Words.quote(section.kind()));
    }
  }

  private void readTimes(Parameter section, Role newRole) {
    role = newRole;
    Parameter strategies = section.partOfKind("ServiceStrategy");
    times = byClass(strategies).stream().map(new Distributions(context, node)::read).toList();
    for (Parameter option : section.parts()) {
      if (!option.equals(strategies)) {
        checkServiceOption(option);
      }
    }
  }

  private void readServer(Parameter section) {
    Parameter count = section.part("maxJobs");
    if (count.value().equals("-1")) {
      servers = Network.INFINITE_SERVERS;
    } else {
      servers = (int) context.number(node, section, "maxJobs", Range.POSITIVE_COUNT);
      if (servers == Network.INFINITE_SERVERS) {
        context.warn(WarningCode.INPUT_ADJUSTED, Values.COUNT_AS_DELAY, node.name());
      }
    }
    if (section.kind().equals("PSServer")) {
      discipline = Discipline.PS;
      checkSharing(section);
    }
    readTimes(section, Role.STATION);
  }

  private void checkSharing(Parameter section) {
    boolean equalWeights =
        section.part("serviceWeights").parts().stream()
                .mapToDouble(weight -> context.number(node, weight))
                .distinct()
                .count()
            <= 1;
    for (Parameter strategy : section.part("PSStrategy").parts()) {
      String kind = withoutIdlePriority(strategy.kind());
      if (!kind.equals("EPSStrategy") && !(kind.equals("DPSStrategy") && equalWeights)) {
        refuse(strategy, "unequal processor sharing (" + strategy.kind() + ")");
      }
    }
  }

  private void checkServiceOption(Parameter option) {
    switch (option.name()) {
      case "maxJobs", "PSStrategy", "serviceWeights", "serverNames", "schedulingPolicy" -> {}
      case "PreemptiveStrategy" -> option.parts().forEach(this::noteQueueing);
      case "numberOfVisits" -> requireAll(option, "1", "a numberOfVisits other than 1");
      case "classParallelism" -> requireAll(option, "1", "a job that needs several servers");
      case "maxRunning" -> requireAll(option, "-1", "limited processor sharing");
      case "serverCompatibilities" -> requireAll(option, "true", "a server for some classes only");
      case "serversPerServerType" -> {
        if (option.parts().size() > 1) {
          refuse(option, "more than one type of server");
        }
      }
      default -> refuseIfSet(option);
    }
  }

  private void readQueueing(Parameter option) {
    if (option.name().equals("size")) {
      if (context.number(node, option) >= 0) {
        refuse(option, "a finite capacity (" + option.value() + ")");
      }
    } else if (option.kind().equals("QueuePutStrategy")) {
      option.parts().forEach(this::noteQueueing);
    } else if (option.element().attribute("classPath").contains("QueueGetStrategies")) {
      if (!option.kind().equals("FCFSstrategy")) {
        refuse(option, "serving by " + option.kind());
      }
    } else if (!Set.of("dropStrategies", "retrialDistributions").contains(option.name())) {
      // Those two matter only when a queue is full.
      refuseIfSet(option);
    }
  }

  private void noteQueueing(Parameter strategy) {
    queueing.add(withoutIdlePriority(strategy.kind()));
  }

  private String withoutIdlePriority(String kind) {
    return kind.endsWith("Priority")
            && context.classes.stream().map(c -> c.attribute("priority")).distinct().count() == 1
        ? kind.substring(0, kind.length() - "Priority".length())
        : kind;
  }

  private void chooseDiscipline() {
    String kind = String.join(" and ", queueing.stream().sorted().toList());
    switch (kind) {
      case "", "TailStrategy", "FCFSPRStrategy" -> {}
      case "LCFSPRStrategy" -> discipline = Discipline.LCFS_PR;
      case "HeadStrategy", "RandStrategy" -> order = kind;
      default ->
          context.fault(
              node,
              (kind.contains("Priority") ? "priority scheduling (" : "the queue discipline (")
                  + kind
                  + ") is not supported");
    }
  }

  private void readRouter(Parameter section) {
    Parameter strategies = section.partOfKind("RoutingStrategy");
    routing = byClass(strategies);
    for (Parameter strategy : routing) {
      if (strategy.exists() && !ROUTING_STRATEGIES.contains(strategy.kind())) {
        String cause =
            "%s routing (%s) is not supported: it depends on the network's state or past";
        context.fault(node, cause.formatted(strategy.name(), strategy.kind()));
      }
    }
    section.parts().stream().filter(part -> !part.equals(strategies)).forEach(this::refuseIfSet);
  }

  private void requireAll(Parameter option, String value, String feature) {
    if (!option.values().stream().allMatch(value::equals)) {
      refuse(option, feature);
    }
  }

  private void refuseIfSet(Parameter option) {
    if (!option.isUnset()) {
      refuse(option, "the option " + Words.quote(option.name()));
    }
  }

  private void refuse(Parameter at, String feature) {
    context.fault(node, at, feature + " is not supported");
  }

  private List<Parameter> byClass(Parameter array) {
    return Arrays.asList(array.byClass(context.classIndex));
  }
}
