package io.queuenet.io.internal.jsim;

import io.queuenet.internal.WarningCode;
import io.queuenet.internal.draft.NetworkDraft;
import io.queuenet.internal.draft.ResourceDraft;
import io.queuenet.internal.model.Attribute;
import io.queuenet.io.internal.jsim.Buffers.Buffer;
import io.queuenet.io.internal.jsim.Buffers.Holder;
import io.queuenet.io.internal.jsim.Node.Role;
import io.queuenet.io.internal.jsim.Scope.Visit;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.WhenFull;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Declares our stations, with their lines and each class's service. */
final class Stations {
  static final String SHAPE_LOST = "of the distributions at %s, only the mean and SCV were kept";

  /** A mean time and its SCV. */
  record Service(double time, double scv) {}

  private final Context context;
  private final List<Node> nodes;
  private final NetworkDraft draft;
  private final Census census;
  private final Buffers buffers;
  private final Regions regions;
  private final Resources resources;
  private final Map<State, Service> byOwner = new HashMap<>();
  private boolean prioritised;

  Stations(
      Context context,
      List<Node> nodes,
      NetworkDraft draft,
      Census census,
      Buffers buffers,
      Regions regions,
      Resources resources) {
    this.context = context;
    this.nodes = nodes;
    this.draft = draft;
    this.census = census;
    this.buffers = buffers;
    this.regions = regions;
    this.resources = resources;
  }

  /** Tells whether any station so far serves by priority. */
  boolean usePriorities() {
    return prioritised;
  }

  void add(int index, List<Visit> visits) {
    Node node = nodes.get(index);
    int station = draft.addStation(node.name());
    Disciplines disciplines = new Disciplines(context, node, visits);
    Holder holder = buffers.holders.get(index);
    Discipline discipline =
        holder != null && holder.servers() == 1 ? disciplines.ofLine() : disciplines.choose();
    prioritised |= discipline == Discipline.PRIORITY || discipline == Discipline.PRIORITY_PR;
    draft.stations().set(Attribute.DISCIPLINE, station, discipline);
    draft.stations().set(Attribute.SERVERS, station, node.servers());
    if (holder != null) {
      draft.stations().set(Attribute.SERVERS, station, holder.servers());
      draft.stations().set(Attribute.CAPACITY, station, holder.capacity());
    }
    Buffer buffer = buffers.byNode.get(index);
    if (buffer != null && node.role() == Role.STATION) {
      addBuffer(index, station, discipline, buffer, visits);
    }
    if (node.servers() != Network.INFINITE_SERVERS || holder != null) {
      addPatience(index, station, visits);
    }
    draft.stations().markByClass(Attribute.SERVICE_TIME, station);
    for (Visit visit : visits) {
      Service service = service(visit.state());
      if (byOwner.putIfAbsent(new State(index, visit.owner()), service) == null) {
        String className = context.className(visit.owner());
        draft.stations().set(Attribute.SERVICE_TIME, station, className, service.time);
        draft.stations().set(Attribute.SERVICE_SCV, station, className, service.scv);
      }
    }
  }

  /** Tells whether a visit takes the time that its customer's class has at the station. */
  boolean hasUsualService(Visit visit) {
    return service(visit.state())
        .equals(byOwner.get(new State(visit.state().node(), visit.owner())));
  }

  private void addBuffer(
      int index, int station, Discipline discipline, Buffer buffer, List<Visit> visits) {
    Node node = nodes.get(index);
    double capacity = node.line().capacity();
    if (capacity < node.servers()) {
      draft.stations().set(Attribute.SERVERS, station, capacity);
      warn("%s has more servers than places; the servers beyond were left out", node);
    }
    boolean inOrder =
        switch (discipline) {
          case FCFS -> true;
          case PS, LCFS_PR, PRIORITY, PRIORITY_PR -> false;
        };
    if (!buffer.all(WhenFull.WAIT)) {
      if (!inOrder && buffer.rules().containsValue(WhenFull.WAIT)) {
        context.fault(
            node.element(),
            "a waiting queue for only some classes is not supported under " + discipline);
      }
      draft.stations().set(Attribute.CAPACITY, station, buffer.capacity());
      setByOwner(
          Attribute.WHEN_FULL,
          station,
          visits,
          visit -> buffer.rules().getOrDefault(visit.classIndex(), WhenFull.DROP).ordinal());
    } else if (!inOrder) {
      // JSIM's overflow is first come, first served whatever the discipline: the line of a region.
      ResourceDraft places = resources.add(node.name() + " places", (int) capacity);
      places.stations(draft.symbols(node.name()));
      if (visits.stream().anyMatch(visit -> Double.isFinite(patience(visit)))) {
        context.fault(
            node.element(), "reneging from a waiting queue is not supported under " + discipline);
      }
      warn("those beyond the capacity of %s wait for a resource; JSIM counts them as there", node);
    }
  }

  private void addPatience(int index, int station, List<Visit> visits) {
    Node node = nodes.get(index);
    for (Visit visit : visits) {
      if (Double.isInfinite(patience(visit))) {
        continue;
      }
      census
          .harmOfLoss(visit)
          .ifPresent(harm -> context.fault(visit.state(), "reneges here, and " + harm));
      if (node.shared()) {
        context.fault(node.element(), "reneging under processor sharing is not supported");
      } else if (regions.at(index) >= 0) {
        warn(
            "one who reneges at %s frees its place in the region; in JSIM 1.2.1 it does not", node);
      }
    }
    setByOwner(Attribute.PATIENCE, station, visits, this::patience);
  }

  private double patience(Visit visit) {
    return nodes.get(visit.state().node()).line().patience().get(visit.classIndex());
  }

  private void setByOwner(
      Attribute attribute, int station, List<Visit> visits, ToDoubleFunction<Visit> valueOf) {
    Map<Integer, Double> values = new HashMap<>();
    for (Visit visit : visits) {
      double value = valueOf.applyAsDouble(visit);
      Double earlier = values.putIfAbsent(visit.owner(), value);
      if (earlier != null && earlier != value) {
        context.fault(
            visit.state(),
            "differs in its " + attribute + " from its customer's other tasks; not supported");
      } else if (earlier == null && !attribute.isDefault(value)) {
        draft.stations().set(attribute, station, context.className(visit.owner()), value);
      }
    }
  }

  Service service(State state) {
    Node node = nodes.get(state.node());
    if (node.role() != Role.STATION) {
      return new Service(0, 1);
    }
    if (node.times().get(state.classIndex()).isEmpty()) {
      context.fault(state, "comes here, but has no service time");
    }
    Moments times = node.times().get(state.classIndex()).orElse(Moments.ZERO);
    boolean insensitive = node.servers() == Network.INFINITE_SERVERS || node.shared();
    if (Double.isInfinite(times.scv())) {
      if (!insensitive) {
        context.fault(node.element(), "times of infinite variance are not supported at a queue");
      }
      warn("the times at %s have infinite variance; only their mean was kept", node);
      return new Service(times.mean(), 1);
    }
    // The wait at a join depends on the whole distribution, even of a delay.
    if (!times.shapeKept() && (!insensitive || census.scopes.size() > 1)) {
      warn(SHAPE_LOST, node);
    }
    return new Service(times.mean(), times.scv());
  }

  private void warn(String template, Node node) {
    context.warn(WarningCode.INPUT_ADJUSTED, template, node.name());
  }
}
