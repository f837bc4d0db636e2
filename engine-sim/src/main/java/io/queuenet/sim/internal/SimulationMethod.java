package io.queuenet.sim.internal;

import io.queuenet.internal.Budget;
import io.queuenet.internal.WarningCode;
import io.queuenet.internal.method.SolutionMethod;
import io.queuenet.internal.method.Task;
import io.queuenet.internal.model.FlatClass;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.Support;
import io.queuenet.internal.result.FlatResult;
import io.queuenet.internal.result.Sampling;
import io.queuenet.result.ClassResult;
import io.queuenet.result.Measure;
import io.queuenet.result.ResourceResult;
import io.queuenet.sim.SimulationResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The simulator as a method. Every solve uses the same seed and uses up the same budget of events,
 * so variants of a network share their random numbers, and no result depends on the machine.
 */
public final class SimulationMethod implements SolutionMethod {
  public static final SimulationMethod USUAL =
      new SimulationMethod(1, Settings.USUAL_EVENTS, new double[0]);

  private static final double STEPS_PER_EVENT = 100;

  /** Every replication places each closed customer before it starts. */
  private static final double STEPS_PER_CUSTOMER = 2000;

  private final long seed;
  private final long events;
  private final double[] percents;

  /** The run behind a result. */
  public record Run(SimulationResult measured) implements Sampling {
    @Override
    public long events() {
      return measured.events();
    }

    @Override
    public List<ClassResult> classHalfWidths() {
      return measured.classHalfWidths();
    }

    @Override
    public List<ResourceResult> resourceHalfWidths() {
      return measured.resourceHalfWidths();
    }

    @Override
    public double[] halfWidths(Measure measure) {
      return measured.halfWidths(measure);
    }

    @Override
    public List<Double> percents() {
      return measured.percentiles();
    }

    @Override
    public double[] responseTimePercentiles(int classIndex) {
      return measured.responseTimePercentiles(classIndex);
    }
  }

  private SimulationMethod(long seed, long events, double[] percents) {
    this.seed = seed;
    this.events = events;
    this.percents = percents;
  }

  public SimulationMethod withSeed(long other) {
    return new SimulationMethod(other, events, percents);
  }

  public SimulationMethod withEvents(long budget) {
    return new SimulationMethod(seed, Settings.requireBudget(budget), percents);
  }

  @Override
  public SimulationMethod measuring(double[] more) {
    return new SimulationMethod(
        seed,
        events,
        DoubleStream.concat(Arrays.stream(percents), Arrays.stream(more)).distinct().toArray());
  }

  @Override
  public String key() {
    return "simulation";
  }

  @Override
  public Support support() {
    return Scope.SUPPORT;
  }

  @Override
  public void require(FlatNetwork network) {
    support().require(network, key(), "leave it out");
  }

  @Override
  public boolean isNoisy() {
    return true;
  }

  @Override
  public double seconds(Task task) {
    double customers = task.network().classes().stream().mapToDouble(FlatClass::population).sum();
    return Budget.seconds(STEPS_PER_EVENT * (double) events + STEPS_PER_CUSTOMER * customers);
  }

  @Override
  public FlatResult solve(Task task) {
    Settings usual = Settings.repeatable(seed, events, task.execution());
    SimulationResult run =
        Experiment.run(
            task.network(),
            new Settings(
                seed,
                usual.precision(),
                usual.stopAtPrecision(),
                events,
                usual.seconds(),
                percents,
                task.execution()));
    String budget =
        "the figures are estimates from a simulation of " + events + " events with seed " + seed;
    return FlatResult.of(run.estimate())
        .with(WarningCode.SIMULATED.of(budget), Optional.of(new Run(run)));
  }
}
