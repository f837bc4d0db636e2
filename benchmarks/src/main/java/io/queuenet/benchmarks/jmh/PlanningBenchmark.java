package io.queuenet.benchmarks.jmh;

import io.queuenet.internal.generate.Networks;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.model.Network;
import io.queuenet.planner.Method;
import io.queuenet.planner.PreparedSolver;
import io.queuenet.planner.Sensitivity;
import io.queuenet.planner.Sizing;
import io.queuenet.planner.Solver;
import io.queuenet.planner.Sweep;
import io.queuenet.planner.Target;
import io.queuenet.result.Result;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Planning questions, each beside the plain solve that it is measured against. */
public class PlanningBenchmark {
  /** A Jackson mesh of 10,000 stations, of which every solve changes another. */
  @State(Scope.Thread)
  public static class Mesh {
    final FlatNetwork network = Networks.mesh(10_000, 1);
    final PreparedSolver prepared = PreparedSolver.of(network);
    private final Random random = new Random(1);

    @Setup
    public void check() {
      prepared.solve();
      Result changed = change();
      require(responseTime(changed), responseTime(Solver.create().solve(changed.network())), 1e-10);
    }

    Result change() {
      double[] times = network.stations().serviceTime();
      int station = random.nextInt(times.length);
      return prepared.serviceTime(station, times[station] * random.nextDouble(0.5, 1)).solve();
    }
  }

  /** An overloaded mesh of 5,000 stations with unequal costs, to be held near its bare demand. */
  @State(Scope.Thread)
  public static class Overloaded {
    final Sizing.Builder sizing;
    private final double limit;

    public Overloaded() {
      Random random = new Random(1);
      PreparedSolver edited = PreparedSolver.of(Networks.mesh(5000, 1));
      int[] unlimited = new int[5000];
      Arrays.fill(unlimited, Network.INFINITE_SERVERS);
      for (String name : edited.network().stationNames()) {
        edited.set("stations." + name + ".cost", random.nextDouble(1, 10));
      }
      Network network = edited.set("arrivalScale", 20).network();
      limit = 1.1 * responseTime(edited.servers(unlimited).solve());
      sizing = Sizing.of(network).target(Target.maxResponseTime(limit));
    }

    @Setup
    public void check() {
      Sizing sized = sizing.solve();
      require(sized.cost(), sized.lowerBound().orElseThrow(), 1e-3);
      double achieved = responseTime(Solver.create().solve(sized.network()));
      require(Math.max(achieved, limit), limit, 1e-12);
    }
  }

  /** One network of each kind whose gradient is analytic. */
  @State(Scope.Thread)
  public static class Differentiated {
    @Param({"jackson", "qna", "closed"})
    public String kind = "jackson";

    Network network = Networks.mesh(2, 1);
    Solver solver = Solver.create();

    @Setup
    public void check() {
      network =
          switch (kind) {
            case "jackson" -> Networks.mesh(10_000, 1);
            case "qna" -> Networks.generalMesh(10_000, 1);
            default -> Networks.closed(1000, 10_000, 1);
          };
      solver = Solver.builder().method(kind.equals("qna") ? Method.QNA : Method.AUTO).build();
      Sensitivity.Derivative first = gradient().derivatives().get(0);
      double step = 1e-6 * first.value();
      PreparedSolver prepared = PreparedSolver.of(network, solver);
      double above = responseTime(prepared.set(first.path(), first.value() + step).solve());
      double below = responseTime(prepared.set(first.path(), first.value() - step).solve());
      require(first.responseTime(), (above - below) / (2 * step), 1e-4);
    }

    Sensitivity gradient() {
      return Sensitivity.of(network).solver(solver).serverGains(false).solve();
    }
  }

  /** Every population of the closed network that {@link Differentiated} solves once. */
  @State(Scope.Thread)
  public static class Populations {
    private final Network network = Networks.closed(1000, 10_000, 1);
    private double last;

    @Setup
    public void check() {
      require(sweep(), responseTime(Solver.create().solve(network)), 1e-9);
    }

    double sweep() {
      Sweep.of(network)
          .varyRange("classes.c0.population", 1, 10_000, 1)
          .run(row -> last = row.classes().get(0).responseTime());
      return last;
    }
  }

  @Benchmark
  public Result fromScratch(Mesh mesh) {
    return Solver.create().solve(mesh.network);
  }

  @Benchmark
  public Result prepared(Mesh mesh) {
    return mesh.change();
  }

  @Benchmark
  public Sizing sizing(Overloaded overloaded) {
    return overloaded.sizing.solve();
  }

  @Benchmark
  public Result oneSolve(Differentiated model) {
    return model.solver.solve(model.network);
  }

  /** Includes the solve itself and the ranking. */
  @Benchmark
  public Sensitivity.Derivative gradient(Differentiated model) {
    return model.gradient().derivatives().get(0);
  }

  @Benchmark
  public double populationSweep(Populations populations) {
    return populations.sweep();
  }

  private static double responseTime(Result result) {
    return result.classes().get(0).responseTime();
  }

  private static void require(double actual, double expected, double tolerance) {
    if (!(Math.abs(actual - expected) <= tolerance * Math.abs(expected))) {
      throw new IllegalStateException("got " + actual + " in place of " + expected);
    }
  }
}
