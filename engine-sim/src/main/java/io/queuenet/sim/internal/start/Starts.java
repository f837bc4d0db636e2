package io.queuenet.sim.internal.start;

import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Losses;
import io.queuenet.internal.model.StationTable;
import io.queuenet.internal.open.Stability;
import io.queuenet.model.Discipline;
import io.queuenet.sim.internal.paths.Choice;
import io.queuenet.sim.internal.paths.Nesting;
import io.queuenet.sim.internal.paths.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Places the first customers of every replication. An open product-form network begins in a draw
 * from its {@link Equilibrium}, and any other at a calm {@link Guess}. Where there is a {@link
 * Trap}, every second replication begins congested, since replications that share a start can agree
 * on a wrong answer.
 */
public final class Starts {
  /** Longer queues in equilibrium would cost more memory than a run could make use of. */
  private static final double MOST_WAITING = 10_000;

  private static final double MOST_WAITING_EACH = 5;

  /** A larger guess may be of customers who would be lost before they got there. */
  private static final double MOST_OFFERED = 100_000;

  private final FlatNetwork network;
  private final List<Step> steps;
  private final double[] calm;

  /** The most severe first. */
  private final List<Trap> traps = new ArrayList<>();

  /** The stations where open customers can come to lie below closed ones. */
  private final BitSet burying = new BitSet();

  private final List<Equilibrium> equilibria;

  public Starts(FlatNetwork network, List<Step> steps, Nesting nesting, boolean productForm) {
    this.network = network;
    this.steps = steps;
    Guess guess = Guess.of(network, steps);
    calm = guess.customers();
    List<Visitors> visitors = Visitors.of(network, steps);
    // A station that just keeps pace with its arrivals would never work off a backlog.
    boolean empty =
        IntStream.range(0, visitors.size()).anyMatch(station -> isFull(station, visitors))
            || (Losses.arePossible(network) && guessedCustomers() > MOST_OFFERED);
    for (Visitors here : visitors) {
      // Whoever is placed in a branch brings a whole request with it.
      IntStream.of(here.open())
          .filter(index -> empty || nesting.isInBranch(index))
          .forEach(index -> calm[index] = 0);
    }
    int[] homes = homes();
    for (int station = 0; station < visitors.size(); station++) {
      findTrap(station, visitors.get(station), guess.load(station), homes);
    }
    traps.sort(Comparator.comparingDouble(Trap::severity).reversed());
    boolean known = productForm && !network.hasClosedChain() && traps.isEmpty();
    equilibria = known && guessedCustomers() < 1 << 27 ? equilibria(visitors) : List.of();
  }

  private boolean isFull(int station, List<Visitors> visitors) {
    double load = visitors.get(station).openLoad(steps);
    return Stability.isOverloaded(
        network.stations(), station, load / Stability.copies(network.stations(), station));
  }

  /** Returns by chain the one station where it spends all its time, or a negative number. */
  private int[] homes() {
    int unknown = -2;
    int[] homes = new int[network.chains().size()];
    Arrays.fill(homes, unknown);
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      if (step.work() > 0) {
        int station = step.stop() < 0 ? -1 : network.stops().station()[step.stop()];
        int chain = chainOf(index);
        homes[chain] = homes[chain] == unknown || homes[chain] == station ? station : -1;
      }
    }
    return homes;
  }

  private void findTrap(int station, Visitors visitors, double load, int[] homes) {
    StationTable stations = network.stations();
    boolean mixedStack =
        stations.discipline()[station] == Discipline.LCFS_PR
            && !stations.isDelay(station)
            && visitors.open().length > 0
            && visitors.closed().length > 0;
    Trap trap =
        Trap.thrashing(network, steps, station, visitors, load / stations.replicas(station))
            .orElse(null);
    if (mixedStack) {
      IntStream.of(visitors.open()).forEach(index -> calm[index] = 0);
      burying.set(station, !isHome(station, visitors, homes));
    }
    if (trap == null && burying.get(station)) {
      double closed = IntStream.of(visitors.closed()).mapToDouble(index -> calm[index]).sum();
      trap = Trap.stack(stations, steps, station, visitors, closed);
    }
    if (trap != null) {
      traps.add(trap);
    }
  }

  /** No open customer can get below a closed one that never leaves the station. */
  private boolean isHome(int station, Visitors visitors, int[] homes) {
    return IntStream.of(visitors.closed()).anyMatch(index -> homes[chainOf(index)] == station);
  }

  private List<Equilibrium> equilibria(List<Visitors> visitors) {
    List<Equilibrium> all = new ArrayList<>();
    double waiting = 0;
    for (int station = 0; station < visitors.size(); station++) {
      Visitors here = visitors.get(station);
      if (here.open().length > 0) {
        double load = here.openLoad(steps);
        Equilibrium next =
            new Equilibrium(network.stations(), station, load, here.openChoice(steps));
        waiting += next.mean() - load;
        all.add(next);
      }
    }
    return waiting <= MOST_WAITING + MOST_WAITING_EACH * all.size() ? all : List.of();
  }

  /** Returns the customers of the calm guess: the closed ones, and the open ones in service. */
  public double guessedCustomers() {
    return Arrays.stream(calm).sum();
  }

  /** Returns about how many customers the fullest replication begins with. */
  public double mostCustomers() {
    return Math.max(
        guessedCustomers() + traps.stream().mapToDouble(Trap::openCustomers).sum(),
        equilibria.stream().mapToDouble(Equilibrium::mean).sum());
  }

  /** Returns the step of each customer that a replication begins with, in order of arrival. */
  public int[] draw(int replication, UniformRandomProvider random) {
    IntStream.Builder placed = IntStream.builder();
    if (!equilibria.isEmpty()) {
      equilibria.forEach(station -> station.draw(random, placed));
      return placed.build().toArray();
    }
    int[] guessed = round(means(replication), random);
    IntStream.Builder last = IntStream.builder();
    for (Trap trap : traps) {
      if (isCongested(replication) && trap.openCustomers() > 0) {
        Choice choice = trap.visitors().openChoice(steps);
        IntStream.Builder into = burying.get(trap.station()) ? placed : last;
        IntStream.range(0, trap.openCustomers()).forEach(unused -> into.add(choice.draw(random)));
      }
    }
    IntStream.of(guessed).forEach(placed);
    last.build().forEach(placed);
    return placed.build().toArray();
  }

  /**
   * Returns, by station that is a trap, the replications that begin congested there. There are none
   * if its closed customers are needed at worse traps.
   */
  public Map<Integer, BitSet> congested(int replications) {
    Map<Integer, BitSet> congested = new TreeMap<>();
    traps.forEach(trap -> congested.put(trap.station(), new BitSet()));
    for (int replication = 0; replication < replications; replication++) {
      int index = replication;
      gatherings(replication).values().forEach(at -> mark(congested, at.trap(), index));
      traps.stream()
          .filter(trap -> isCongested(index) && trap.closedShare() == 0)
          .forEach(trap -> mark(congested, trap, index));
    }
    return congested;
  }

  private static void mark(Map<Integer, BitSet> congested, Trap trap, int replication) {
    congested.computeIfAbsent(trap.station(), unused -> new BitSet()).set(replication);
  }

  private static boolean isCongested(int replication) {
    return replication % 2 == 1;
  }

  /** The step of a trap at which a closed chain begins. */
  private record Gathering(Trap trap, int step) {}

  /** A closed chain can fill only one trap at a time, so the traps take turns to choose first. */
  private Map<Integer, Gathering> gatherings(int replication) {
    Map<Integer, Gathering> byChain = new TreeMap<>();
    List<Trap> rivals = traps.stream().filter(trap -> trap.closedShare() > 0).toList();
    for (int turn = 0; turn < rivals.size() && isCongested(replication); turn++) {
      Trap trap = rivals.get((replication / 2 + turn) % rivals.size());
      for (int step : trap.visitors().closed()) {
        byChain.putIfAbsent(chainOf(step), new Gathering(trap, step));
      }
    }
    return byChain;
  }

  private double[] means(int replication) {
    double[] means = calm.clone();
    Map<Integer, Gathering> gatherings = gatherings(replication);
    for (int index = 0; index < means.length; index++) {
      Gathering gathering = gatherings.get(chainOf(index));
      if (gathering != null) {
        double moved = calm[index] * gathering.trap().closedShare();
        means[index] -= moved;
        means[gathering.step()] += moved;
      }
    }
    return means;
  }

  /**
   * Systematic sampling keeps each chain's total. The order is random, since a long queue can keep
   * it for ages.
   */
  private int[] round(double[] means, UniformRandomProvider random) {
    double[] carried = new double[network.chains().size()];
    Arrays.setAll(carried, unused -> 0.01 + 0.98 * random.nextDouble());
    IntStream.Builder placed = IntStream.builder();
    for (int index = 0; index < means.length; index++) {
      int chain = chainOf(index);
      for (carried[chain] += means[index]; carried[chain] >= 1; carried[chain]--) {
        placed.add(index);
      }
    }
    return ArraySampler.shuffle(random, placed.build().toArray());
  }

  private int chainOf(int step) {
    return network.classes().get(steps.get(step).classIndex()).chain();
  }
}
