package io.queuenet.planner;

import io.queuenet.internal.model.Feature;
import io.queuenet.model.Balancing;
import io.queuenet.model.ClassBuilder;
import io.queuenet.model.Discipline;
import io.queuenet.model.Network;
import io.queuenet.model.NetworkBuilder;
import io.queuenet.model.OperationBuilder;
import io.queuenet.model.ResourceBuilder;
import io.queuenet.model.StationBuilder;
import io.queuenet.model.WhenFull;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** For every feature, two small networks that differ in it alone, and in which it matters. */
record FeatureSamples(Network without, Network with) {
  /**
   * Returns the pair. The switch has no default, so a new feature needs a sample here.
   *
   * @param mixed whether to add a closed class, for methods that need one
   */
  static FeatureSamples of(Feature feature, boolean mixed) {
    Consumer<Parts> none = network -> {};
    Consumer<Parts> base = mixed ? flow().andThen(crowd(8)) : flow();
    Consumer<Parts> bare = mixed ? crowd(8) : none;
    Consumer<Parts> ranked =
        base.andThen(n -> n.customerClass("late", c -> c.arrivals("a", 0.4).priority(1)));
    Consumer<Parts> work = bare.andThen(open(c -> c.arrivalRate(1).route("job")));
    Consumer<Parts> step = work.andThen(job(o -> o.station("a")));
    Consumer<Parts> fork = work.andThen(job(o -> o.parallel("a", "b")));
    Consumer<Parts> pooled =
        work.andThen(job(o -> o.route("a", "b").hold("pool"))).andThen(pool(r -> r.units(2)));
    Consumer<Parts> buffer = base.andThen(n -> n.station("b", s -> s.capacity(1)));
    return switch (feature) {
      case OPEN_CLASSES -> pair(crowd(8), base);
      case CLOSED_CLASSES -> added(flow(), crowd(0));
      case THINK_TIME -> pair(flow().andThen(crowd(0)), flow().andThen(crowd(8)));
      case VISITS ->
          pair(base, bare.andThen(open(c -> c.arrivalRate(1).visits("a", 1).visits("b", 2))));
      case ROUTE -> pair(base, bare.andThen(open(c -> c.arrivalRate(1).route("a", "b", "b"))));
      case SWITCHES ->
          added(
              base,
              open(c -> c.switches("b", "b", "again", 0.9))
                  .andThen(n -> n.customerClass("again", c -> c.routing("b", "a", 0.1))));
      case ARRIVAL_SCV -> added(base, open(c -> c.arrivalScv(0.1)));
      case SERVERS -> added(base, first(s -> s.servers(2)));
      case SPEEDUP -> added(base, first(s -> s.speedup(1, 2, 3)));
      case SERVICE_SCV -> added(base, first(s -> s.serviceScv(0)));
      case SERVICE_BY_CLASS -> added(ranked, first(s -> s.serviceTime("late", 0.05)));
      case PROCESSOR_SHARING ->
          added(base.andThen(first(s -> s.serviceScv(0))), first(s -> s.discipline(Discipline.PS)));
      case LCFS_PR ->
          added(
              base.andThen(first(s -> s.serviceScv(0))),
              first(s -> s.discipline(Discipline.LCFS_PR)));
      case FLOW_MULTIPLIER ->
          added(
              base.andThen(n -> n.station("gate", s -> s.serviceTime(0.1)))
                  .andThen(open(c -> c.arrivals("gate", 0.5).routing("gate", "b", 1))),
              n -> n.station("gate", s -> s.flowMultiplier(2)));
      case VARIABILITY_FACTOR -> added(base, first(s -> s.variabilityFactor(3)));
      case COST -> added(base, first(s -> s.cost(7)));
      case CAPACITY -> added(base, first(s -> s.capacity(1)));
      case BLOCKING -> added(buffer, n -> n.station("b", s -> s.whenFull(WhenFull.BLOCK)));
      case OVERFLOW -> added(buffer, n -> n.station("b", s -> s.whenFull(WhenFull.WAIT)));
      case PATIENCE -> added(base, first(s -> s.patience(0.2)));
      case PRIORITY -> added(ranked, first(s -> s.discipline(Discipline.PRIORITY)));
      case PRIORITY_PR -> added(ranked, first(s -> s.discipline(Discipline.PRIORITY_PR)));
      case BREAKDOWNS -> added(base, first(s -> s.breakdowns(1, 0.3)));
      case SETUP -> added(base, first(s -> s.setup(0.15)));
      case SERVICE_BATCH -> added(base, first(s -> s.serviceBatch(4)));
      case FULL_BATCHES ->
          added(base.andThen(first(s -> s.serviceBatch(4))), first(s -> s.fullBatches(true)));
      case REPLICAS -> added(base, first(s -> s.replicas(3)));
      case REPLICA_BALANCING ->
          added(
              base.andThen(first(s -> s.serviceTime(0.8).replicas(2))),
              first(s -> s.balancing(Balancing.SHORTEST_QUEUE)));
      case ROW_BALANCING ->
          added(
              bare.andThen(n -> n.station("c", s -> s.serviceTime(1.2)))
                  .andThen(
                      open(c -> c.arrivals("b", 1).routing("b", "a", 0.5).routing("b", "c", 0.5))),
              open(c -> c.balancing("b", Balancing.SHORTEST_QUEUE)));
      case OPERATIONS -> pair(base, work.andThen(job(o -> o.route("a", "b", "b"))));
      case STEP_TIME -> added(step, job(o -> o.serviceTime(0.2)));
      case STEP_SCV -> added(step, job(o -> o.serviceScv(0)));
      case PARALLEL -> pair(work.andThen(job(o -> o.route("a", "b"))), fork);
      case PARTIAL_JOIN -> added(fork, job(o -> o.waitFor(1)));
      case CHOSEN_BRANCHES -> added(fork, job(o -> o.choose(1)));
      case RESOURCES -> pair(work.andThen(job(o -> o.route("a", "b"))), pooled);
      case RESOURCE_CAPACITY -> added(pooled, pool(r -> r.capacity(2)));
      case REGIONS -> added(base, pool(r -> r.units(2).stations("a", "b")));
    };
  }

  private static Consumer<Parts> flow() {
    return open(c -> c.arrivals("a", 1).routing("a", "b", 1));
  }

  private static Consumer<Parts> crowd(double thinkTime) {
    return n ->
        n.customerClass(
            "crowd",
            c -> c.population(2).thinkTime(thinkTime).routing("a", "b", 1).routing("b", "a", 1));
  }

  private static Consumer<Parts> open(Consumer<ClassBuilder> settings) {
    return n -> n.customerClass("open", settings);
  }

  private static Consumer<Parts> first(Consumer<StationBuilder> settings) {
    return n -> n.station("a", settings);
  }

  private static Consumer<Parts> job(Consumer<OperationBuilder> settings) {
    return n -> n.operation("job", settings);
  }

  private static Consumer<Parts> pool(Consumer<ResourceBuilder> settings) {
    return n -> n.resource("pool", settings);
  }

  private static FeatureSamples pair(Consumer<Parts> without, Consumer<Parts> with) {
    return new FeatureSamples(build(without), build(with));
  }

  private static FeatureSamples added(Consumer<Parts> without, Consumer<Parts> more) {
    return pair(without, without.andThen(more));
  }

  private static Network build(Consumer<Parts> settings) {
    Parts parts = new Parts();
    parts.station("a", s -> s.serviceTime(0.5));
    parts.station("b", s -> s.serviceTime(0.3));
    settings.accept(parts);
    NetworkBuilder network = Network.builder();
    parts.stations.forEach(network::station);
    parts.classes.forEach(network::customerClass);
    parts.operations.forEach(network::operation);
    parts.resources.forEach(network::resource);
    return network.build();
  }

  /** Gathers all that is said of each name, since a builder takes a name once. */
  private static final class Parts {
    final Map<String, Consumer<StationBuilder>> stations = new LinkedHashMap<>();
    final Map<String, Consumer<ClassBuilder>> classes = new LinkedHashMap<>();
    final Map<String, Consumer<OperationBuilder>> operations = new LinkedHashMap<>();
    final Map<String, Consumer<ResourceBuilder>> resources = new LinkedHashMap<>();

    void station(String name, Consumer<StationBuilder> settings) {
      stations.merge(name, settings, Consumer::andThen);
    }

    void customerClass(String name, Consumer<ClassBuilder> settings) {
      classes.merge(name, settings, Consumer::andThen);
    }

    void operation(String name, Consumer<OperationBuilder> settings) {
      operations.merge(name, settings, Consumer::andThen);
    }

    void resource(String name, Consumer<ResourceBuilder> settings) {
      resources.merge(name, settings, Consumer::andThen);
    }
  }
}
