package example;

import io.queuenet.model.Network;
import io.queuenet.model.Routing;
import io.queuenet.planner.Solver;
import io.queuenet.result.Measure;
import io.queuenet.result.Result;
import io.queuenet.sim.Simulator;
import java.util.Arrays;

/**
 * Solves an open, a closed and a general network, by name and from arrays, against closed forms.
 */
public final class Planner {
  private static final Solver SOLVER = Solver.create();

  private Planner() {}

  public static void main(String[] arguments) {
    byName();
    fromArrays();
    System.out.println(
        "ok on Java "
            + Runtime.version().feature()
            + (Planner.class.getModule().isNamed() ? ", module path" : ", class path")
            + (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                ? ", vector"
                : ""));
  }

  private static void byName() {
    Network open =
        Network.builder()
            .station("desk", s -> s.serviceTime(1).servers(2))
            .customerClass("calls", c -> c.arrivals("desk", 0.5).routing("desk", "desk", 0.5))
            .build();
    check(SOLVER.solve(open).station("desk").customers(), 4.0 / 3, 1e-10);
    Result simulated = Simulator.builder().precision(0.02).build().simulate(open).estimate();
    check(simulated.station("desk").customers(), 4.0 / 3, 0.05);

    Network closed =
        Network.builder()
            .station("repair", s -> s.serviceTime(1))
            .customerClass("machines", c -> c.population(2).thinkTime(1).route("repair"))
            .build();
    check(SOLVER.solve(closed).customerClass("machines").throughput(), 0.8, 1e-10);

    Network general =
        Network.builder()
            .station("press", s -> s.serviceTime(1).serviceScv(0))
            .customerClass("parts", c -> c.arrivals("press", 0.5))
            .build();
    check(SOLVER.solve(general).station("press").waitingTime(), 0.5, 1e-10);
  }

  private static void fromArrays() {
    int count = 1000;
    double[] ones = filled(count, 1);
    Result closed = SOLVER.solve(Network.fromArrays(ones).closedClass(10_000, 0).build());
    check(closed.classes().get(0).throughput(), 10_000.0 / (10_000 + count - 1), 1e-10);

    int[] rowStart = new int[count + 1];
    int[] next = new int[count];
    double[] half = filled(count, 0.5);
    double[] arrivals = filled(count, 0.25);
    Arrays.setAll(rowStart, i -> i);
    Arrays.setAll(next, i -> (i + 1) % count);
    Network ring =
        Network.fromArrays(ones).openClass(arrivals, Routing.ofRows(rowStart, next, half)).build();
    check(SOLVER.solve(ring).values(Measure.CUSTOMERS)[7], 1, 1e-10);

    Routing leave = Routing.ofRows(new int[count + 1], new int[0], new double[0]);
    Network general = Network.fromArrays(ones).serviceScvs(half).openClass(half, leave).build();
    check(SOLVER.solve(general).values(Measure.WAITING_TIME)[7], 0.75, 1e-10);

    int[] servers = {1_000_000};
    Network pool =
        Network.fromArrays(new double[] {1}).servers(servers).openClass(9e5, filled(1, 1)).build();
    check(SOLVER.solve(pool).values(Measure.CUSTOMERS)[0], 9e5, 1e-10);
  }

  private static double[] filled(int count, double value) {
    double[] values = new double[count];
    Arrays.fill(values, value);
    return values;
  }

  private static void check(double actual, double expected, double tolerance) {
    if (!(Math.abs(actual / expected - 1) <= tolerance)) {
      throw new AssertionError(actual + " is not " + expected);
    }
  }
}
