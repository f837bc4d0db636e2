package io.queuenet.io.internal.jsim;

import io.queuenet.internal.Range;
import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.text.Values;
import io.queuenet.io.internal.text.Words;
import io.queuenet.io.internal.xml.Element;
import io.queuenet.model.Network;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads one node. Every section and parameter is understood, harmless, or refused by name. */
final class NodeParser {
  private static final Set<String> FORK_OPTIONS =
      Set.of("jobsPerLink", "block", "isSimplifiedFork");

  private final Context context;
  private final Element node;
  private final LineParser line;
  private Role role = Role.JUNCTION;
  private int servers = Network.INFINITE_SERVERS;
  private boolean shared;
  private List<Optional<Moments>> times = List.of();
  private List<Parameter> switchRows = List.of();
  private List<Parameter> routing = List.of();

  NodeParser(Context context, Element node) {
    this.context = context;
    this.node = node;
    line = new LineParser(context, node);
  }

  Node parse() {
    for (Element element : node.children("section")) {
      readSection(new Parameter(element));
    }
    return new Node(node, role, servers, shared, line.line(), times, switchRows, routing);
  }

  private void readSection(Parameter section) {
    switch (section.kind()) {
      case "RandomSource" -> readTimes(section, Role.SOURCE);
      case "Delay" -> readTimes(section, Role.STATION);
      case "Server", "PreemptiveServer", "PSServer" -> readServer(section);
      case "Queue" -> line.read(section);
      case "ClassSwitch" -> switchRows = context.byClass(section.part("matrix"));
      case "Router" -> readRouter(section);
      case "JobSink" -> role = Role.SINK;
      case "ServiceTunnel", "LogTunnel" -> {}
      case "Fork" -> readForkOrJoin(section, Role.FORK);
      case "Join" -> readForkOrJoin(section, Role.JOIN);
      case "Storage", "Linkage", "Enabling", "Timing", "Firing" ->
          context.fault(node, "Petri net places and transitions are not supported");
      default -> context.refuse(node, section, "the section " + Words.quote(section.kind()));
    }
  }

  private void readForkOrJoin(Parameter section, Role newRole) {
    if (role != Role.JUNCTION) {
      context.refuse(node, section, "a scaler, which joins and forks in one node,");
    }
    role = newRole;
    section.parts().stream()
        .filter(
            part ->
                !FORK_OPTIONS.contains(part.name())
                    && !part.kind().equals(section.kind() + "Strategy"))
        .forEach(part -> context.refuseIfSet(node, part));
  }

  private void readTimes(Parameter section, Role newRole) {
    role = newRole;
    Parameter strategies = section.partOfKind("ServiceStrategy");
    times =
        context.byClass(strategies).stream().map(new Distributions(context, node)::read).toList();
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
      shared = true;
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
        context.refuse(node, strategy, "unequal processor sharing (" + strategy.kind() + ")");
      }
    }
  }

  private void checkServiceOption(Parameter option) {
    switch (option.name()) {
      case "maxJobs", "PSStrategy", "serviceWeights", "serverNames", "schedulingPolicy" -> {}
      // It repeats what the strategies say, and those are checked.
      case "PSPriorityUsed" -> {}
      case "PreemptiveStrategy" -> line.readOrders(option);
      case "numberOfVisits" -> requireAll(option, "1", "a numberOfVisits other than 1");
      case "classParallelism" -> requireAll(option, "1", "a job that needs several servers");
      case "maxRunning" -> requireAll(option, "-1", "limited processor sharing");
      case "serverCompatibilities" -> requireAll(option, "true", "a server for some classes only");
      case "serversPerServerType" -> {
        if (option.parts().size() > 1) {
          context.refuse(node, option, "more than one type of server");
        }
      }
      default -> context.refuseIfSet(node, option);
    }
  }

  private String withoutIdlePriority(String kind) {
    return kind.endsWith("Priority")
            && context.classes.stream().map(c -> c.attribute("priority")).distinct().count() == 1
        ? kind.substring(0, kind.length() - "Priority".length())
        : kind;
  }

  private void readRouter(Parameter section) {
    Parameter strategies = section.partOfKind("RoutingStrategy");
    routing = context.byClass(strategies);
    section.parts().stream()
        .filter(part -> !part.equals(strategies))
        .forEach(part -> context.refuseIfSet(node, part));
  }

  private void requireAll(Parameter option, String value, String feature) {
    if (!option.values().stream().allMatch(value::equals)) {
      context.refuse(node, option, feature);
    }
  }
}
