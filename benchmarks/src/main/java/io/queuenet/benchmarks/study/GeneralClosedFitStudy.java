package io.queuenet.benchmarks.study;

import io.queuenet.benchmarks.study.GeneralClosedCases.Kind;
import io.queuenet.closed.internal.ClosedMethod;
import io.queuenet.closed.internal.ClosedSolver;
import io.queuenet.closed.internal.general.GeneralMva;
import io.queuenet.closed.internal.general.Tuning;
import io.queuenet.error.NotConvergedException;
import io.queuenet.internal.Execution;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Flows;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.traffic.FlowSolver;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import io.queuenet.sim.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Fits the constants of {@code general-mva} by compass search from their present values, on
 * simulated networks with other seeds than {@link GeneralClosedStudy}'s. Takes a few minutes.
 */
public final class GeneralClosedFitStudy {
  private static final int FIRST_SEED = 1001;
  private static final int NETWORKS = 40;
  private static final long EVENTS = 2_000_000;
  private static final double QUEUE_WEIGHT = 0.35;

  /** A step that gains less than this share of the loss follows the simulations' noise. */
  private static final double LEAST_GAIN = 0.002;

  private GeneralClosedFitStudy() {}

  private record Case(Flows flows, FlatResult productForm, Result simulated) {}

  public static void main(String[] arguments) {
    List<Case> cases = simulate();
    Tuning now = Tuning.FITTED;
    double[] values = {
      now.holdByService(), now.holdByQueue(), now.holdAbsorbed(), now.halfHeldQueue(),
      now.passing(), now.burstWeight(), now.burstSaturation(), now.idleWeight(),
      now.closedCushion(), now.smoothing()
    };
    double before = loss(cases, values);
    double best = before;
    for (double factor : new double[] {1.4, 1.15}) {
      for (double last = Double.MAX_VALUE; best < last; ) {
        last = best;
        for (int move = 0; move < 2 * values.length; move++) {
          double[] trial = values.clone();
          double moved = trial[move / 2] * (move % 2 == 0 ? factor : 1 / factor);
          trial[move / 2] = Double.parseDouble(Text.number(moved, 2));
          double loss = loss(cases, trial);
          if (loss < best * (1 - LEAST_GAIN)) {
            best = loss;
            values = trial;
          }
        }
      }
    }
    System.out.println("| Constants | Loss |\n|---|--:|");
    System.out.println("| " + now + " | " + Text.number(before, 4) + " |");
    System.out.println("| " + tuning(values) + " | " + Text.number(best, 4) + " |");
  }

  private static List<Case> simulate() {
    Simulator simulator =
        Simulator.builder()
            .events(EVENTS)
            .threads(Runtime.getRuntime().availableProcessors())
            .build();
    List<Case> cases = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (int seed = FIRST_SEED; seed < FIRST_SEED + NETWORKS; seed++) {
        FlatNetwork network = FlatNetwork.of(GeneralClosedCases.network(kind, seed));
        SimulationResult run = simulator.simulate(network);
        if (GeneralClosedStudy.isCertain(run)) {
          Flows flows = FlowSolver.solve(network);
          FlatResult productForm =
              ClosedSolver.solve(flows, Optional.empty(), ClosedMethod.AUTO, Execution.SERIAL);
          cases.add(new Case(flows, productForm, run.estimate()));
        }
      }
    }
    return cases;
  }

  private static double loss(List<Case> cases, double[] values) {
    GeneralClosedStudy.Errors errors = new GeneralClosedStudy.Errors();
    try {
      for (Case one : cases) {
        errors.add(GeneralMva.correct(one.flows, one.productForm, tuning(values)), one.simulated);
      }
    } catch (NotConvergedException unusable) {
      return Double.MAX_VALUE;
    }
    return mean(errors.throughput) + QUEUE_WEIGHT * mean(errors.queues);
  }

  private static double mean(List<Double> errors) {
    return errors.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }

  private static Tuning tuning(double[] v) {
    return new Tuning(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9]);
  }
}
