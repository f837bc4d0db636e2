package io.queuenet.io.internal.jsim;

import io.queuenet.internal.WarningCode;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.jsim.RegionLimits.Pool;
import io.queuenet.io.internal.jsim.Scope.Visit;
import io.queuenet.io.internal.text.Words;
import io.queuenet.model.Network;
import io.queuenet.model.WhenFull;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Says what each finite queue means in our terms. Under BAS that depends on the sender: a server
 * stays taken, a source or a router holds the job back, and all else sends on regardless.
 */
final class Buffers {
  /**
   * A finite queue that can fill.
   *
   * @param rules by class of JSIM's
   */
  record Buffer(double capacity, Map<Integer, WhenFull> rules) {
    boolean all(WhenFull rule) {
      return rules.values().stream().allMatch(rule::equals);
    }
  }

  /** A node that takes no time, but where jobs wait to go on: it becomes a station. */
  record Holder(int servers, double capacity) {}

  final Map<Integer, Buffer> byNode = new HashMap<>();
  final Map<Integer, Holder> holders = new HashMap<>();

  private final Context context;
  private final List<Node> nodes;
  private final Explorer explorer;
  private final Regions regions;
  private final Census census;

  Buffers(Context context, List<Node> nodes, Explorer explorer, Regions regions, Census census) {
    this.context = context;
    this.nodes = nodes;
    this.explorer = explorer;
    this.regions = regions;
    this.census = census;
  }

  /** Takes the pools of each region. */
  void find(List<List<Pool>> pools) {
    for (int index = 0; index < nodes.size(); index++) {
      Node node = nodes.get(index);
      boolean queues =
          node.role() == Role.STATION
              || (node.role() == Role.FORK && Double.isFinite(Forks.places(context, node)));
      if (queues && node.line().isFinite() && node.line().capacity() < crowd(index, pools)) {
        add(index);
      }
    }
  }

  private double crowd(int node, List<List<Pool>> pools) {
    double crowd = census.crowd(census.at(node));
    int region = regions.at(node);
    if (region >= 0) {
      for (Pool pool : pools.get(region)) {
        crowd = pool.ofAll() ? Math.min(crowd, pool.units()) : crowd;
      }
    }
    Node at = nodes.get(node);
    return at.role() == Role.FORK ? crowd - Forks.places(context, at) : crowd;
  }

  private void add(int index) {
    Node node = nodes.get(index);
    Map<Integer, WhenFull> rules = new LinkedHashMap<>();
    for (Visit visit : census.at(index)) {
      WhenFull rule = rules.computeIfAbsent(visit.classIndex(), unused -> rule(visit.state()));
      if (rule == WhenFull.DROP) {
        census
            .harmOfLoss(visit)
            .ifPresent(harm -> context.fault(visit.state(), "can be dropped here, and " + harm));
      }
    }
    Buffer buffer = new Buffer(node.line().capacity(), rules);
    if (buffer.all(WhenFull.BLOCK) && node.role() == Role.STATION && hasOwnHolder(index, rules)) {
      // The holder takes no time, so the job that JSIM counts beyond the capacity can be here too.
      buffer = new Buffer(buffer.capacity + 1, rules);
    } else if (rules.containsValue(WhenFull.BLOCK)) {
      warn(
          "a customer who is blocked by %s counts, and takes a place, at the station before; JSIM"
              + " counts it at the full one",
          index);
    }
    byNode.put(index, buffer);
  }

  private WhenFull rule(State state) {
    String rule = nodes.get(state.node()).line().fullRules().get(state.classIndex());
    return switch (rule) {
      case Line.DROP -> WhenFull.DROP;
      case Line.WAIT -> WhenFull.WAIT;
      case Line.BLOCK -> blocking(state);
      default -> {
        context.fault(state, "has the drop rule " + Words.quote(rule) + ", which is not supported");
        yield WhenFull.WAIT;
      }
    };
  }

  private WhenFull blocking(State state) {
    Set<Integer> senders = explorer.senders(state);
    if (senders.stream().allMatch(sender -> sendsRegardless(sender, state.node()))) {
      warn(
          "nothing that sends to %s can be blocked in JSIM 1.2.1, so its line grows", state.node());
      return WhenFull.WAIT;
    }
    for (int sender : senders) {
      Node node = nodes.get(sender);
      if (node.role() == Role.FORK || node.shared() || entersRegion(sender, state.node())) {
        context.fault(
            state,
            "comes from nodes that BAS blocks and from "
                + Words.quote(node.name())
                + ", which it does not; that is not supported");
      } else if (node.role() == Role.SOURCE) {
        holdSource(sender);
      } else if (node.role() != Role.STATION) {
        holdJunction(sender, sendsRegardless(sender, state.node()));
      } else if (node.section("Delay").exists() && explorer.moves.links(sender).size() > 1) {
        warn("in JSIM, all who leave %s wait behind one who is blocked; here they pass", sender);
      }
    }
    return WhenFull.BLOCK;
  }

  private boolean sendsRegardless(int sender, int target) {
    Node node = nodes.get(sender);
    return node.role() == Role.FORK
        || node.role() == Role.JOIN
        || node.shared()
        || !node.switchRows().isEmpty()
        || entersRegion(sender, target);
  }

  private boolean entersRegion(int sender, int target) {
    return regions.at(target) >= 0 && regions.at(sender) != regions.at(target);
  }

  /** A stalled source keeps one job of each class ready, beside the one that is blocked. */
  private void holdSource(int source) {
    long streams = nodes.get(source).times().stream().filter(times -> times.isPresent()).count();
    holders.put(source, new Holder(1, 1.0 + streams));
    boolean exact =
        streams == 1
            && nodes.get(source).times().stream()
                .flatMap(times -> times.stream())
                .allMatch(times -> times.scv() == 1);
    warn(
        "BAS stalls the source %s, so it became a station, and the arrivals that JSIM never makes"
            + " count as lost there"
            + (exact ? "" : "; that is exact only for one Poisson class"),
        source);
  }

  private void holdJunction(int junction, boolean sendsRegardless) {
    Node node = nodes.get(junction);
    if (node.line().isFinite() && !sendsRegardless) {
      context.fault(node.element(), "a finite queue at a router that BAS blocks is not supported");
    }
    int servers = sendsRegardless ? Network.INFINITE_SERVERS : 1;
    holders.put(junction, new Holder(servers, Double.POSITIVE_INFINITY));
    warn("%s became a station that takes no time, since jobs wait there under BAS", junction);
  }

  /** If one holder feeds only this node and nothing else does, hands one of its places over. */
  private boolean hasOwnHolder(int node, Map<Integer, WhenFull> rules) {
    int[] senders =
        rules.keySet().stream()
            .flatMap(index -> explorer.senders(new State(node, index)).stream())
            .flatMapToInt(IntStream::of)
            .distinct()
            .toArray();
    Holder holder = senders.length == 1 ? holders.get(senders[0]) : null;
    if (holder == null || explorer.moves.links(senders[0]).size() > 1) {
      return false;
    }
    holders.put(senders[0], new Holder(holder.servers, holder.capacity - 1));
    return true;
  }

  private void warn(String template, int node) {
    context.warn(WarningCode.INPUT_ADJUSTED, template, nodes.get(node).name());
  }
}
