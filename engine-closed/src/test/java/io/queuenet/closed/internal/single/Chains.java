package io.queuenet.closed.internal.single;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.internal.Execution;
import io.queuenet.model.ArrayBuilder;
import io.queuenet.model.Network;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Chains for tests, and comparisons by relative error. */
public final class Chains {
  private Chains() {}

  public static SingleChain fixed(int population, double thinkTime, double... demand) {
    int[] servers = new int[demand.length];
    Arrays.fill(servers, 1);
    return pools(population, thinkTime, demand, servers);
  }

  public static SingleChain pools(
      int population, double thinkTime, double[] demand, int... servers) {
    return new SingleChain(demand, servers, new double[demand.length][0], thinkTime, population);
  }

  /** Returns stations of every kind, with rates that rise, fall or wander. */
  public static SingleChain random(long seed, int mostStations, int mostCustomers) {
    SplittableRandom random = new SplittableRandom(seed);
    int population = random.nextInt(1, mostCustomers + 1);
    double[] demand = new double[random.nextInt(1, mostStations + 1)];
    double decades = random.nextInt(3) == 0 ? 12 : 1;
    double unit = Math.pow(10, random.nextInt(-20, 21));
    SingleChain chain =
        fixed(population, random.nextBoolean() ? 0 : unit * random.nextDouble(population), demand);
    for (int i = 0; i < demand.length; i++) {
      demand[i] = unit * Math.pow(10, -decades * random.nextDouble());
      switch (random.nextInt(9)) {
        case 0 -> chain.servers()[i] = Network.INFINITE_SERVERS;
        case 1, 2 -> {
          chain.servers()[i] = random.nextInt(2, population + 3);
          demand[i] *= chain.servers()[i];
        }
        case 3, 4, 5 -> chain.speedup()[i] = rates(random, random.nextInt(1, population + 3));
        case 6 -> demand[i] = i == 0 ? demand[i] : random.nextBoolean() ? 0 : demand[0];
        default -> {}
      }
    }
    return chain;
  }

  private static double[] rates(SplittableRandom random, int length) {
    double[] rates = random.doubles(length, 0.2, 5).toArray();
    switch (random.nextInt(4)) {
      case 0 -> Arrays.sort(rates);
      case 1 -> Arrays.setAll(rates, n -> (n + 1) / (1 + 0.05 * n + 0.02 * n * n));
      case 2 -> Arrays.setAll(rates, n -> Math.pow(rates[n], 8));
      default -> {}
    }
    return rates;
  }

  /** Returns the chain as a network in which every station is visited once. */
  public static Network network(SingleChain chain) {
    ArrayBuilder builder = Network.fromArrays(chain.demand()).servers(chain.servers());
    for (int i = 0; i < chain.stations(); i++) {
      if (chain.speedup()[i].length > 0) {
        builder.speedup(i, chain.speedup()[i]);
      }
    }
    return builder.closedClass(chain.population(), chain.thinkTime()).build();
  }

  public static ChainSolution solve(SingleChain chain, Algorithm algorithm) {
    return SingleChainSolver.solve(chain, algorithm, Execution.SERIAL);
  }

  /** Values below 1e-290 count as equal. */
  public static void assertClose(String what, double actual, double expected, double tolerance) {
    if (!(Math.abs(actual - expected) <= tolerance * Math.abs(expected) + 1e-290)) {
      assertThat(actual).as(what).isEqualTo(expected);
    }
  }

  public static void assertClose(
      String what, double[] actual, double[] expected, double tolerance) {
    assertThat(actual).as(what).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertClose(what + " " + i, actual[i], expected[i], tolerance);
    }
  }
}
