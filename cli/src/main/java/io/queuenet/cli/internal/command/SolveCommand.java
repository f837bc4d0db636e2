package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.console.VectorModule;
import io.queuenet.cli.internal.option.ModelOptions;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.option.PercentileOptions;
import io.queuenet.cli.internal.option.ReportOption;
import io.queuenet.cli.internal.option.SimulationOptions;
import io.queuenet.cli.internal.option.SolverOptions;
import io.queuenet.cli.internal.view.Annex;
import io.queuenet.cli.internal.view.IntervalAnnex;
import io.queuenet.cli.internal.view.PercentileAnnex;
import io.queuenet.cli.internal.view.ResultView;
import io.queuenet.cli.internal.view.RouteAnnex;
import io.queuenet.cli.internal.view.VerificationAnnex;
import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.method.Classical;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.planner.Method;
import io.queuenet.planner.Solver;
import io.queuenet.qna.Distributions;
import io.queuenet.report.HtmlReport;
import io.queuenet.result.Result;
import io.queuenet.sim.SimulationResult;
import io.queuenet.sim.Simulator;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qn solve}. */
@Command(description = "Find throughputs, utilizations, queue lengths and response times.")
public final class SolveCommand implements Runnable {
  private final Console console;

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final SolverOptions method = new SolverOptions();
  @Mixin private final PercentileOptions percentiles = new PercentileOptions();

  @Option(
      names = "--route",
      paramLabel = "STATION",
      split = ",",
      description = "Give the time along these stations, as in a,b,a.")
  private List<String> route = new ArrayList<>();

  @Option(names = "--verify", description = "Also simulate, and show both side by side.")
  private boolean verify;

  @Mixin private final SimulationOptions simulation = new SimulationOptions();
  @Mixin private final ReportOption report = new ReportOption();
  @Mixin private final OutputOptions output = new OutputOptions();

  public SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (simulation.hasOwnStop() && !verify) {
      throw new InvalidModelException(
          "--verify",
          "is needed for --precision and --time-limit; a method that simulates stops by --events");
    }
    double[] percents = percentiles.percents();
    FlatNetwork network = model.read(console);
    if (!route.isEmpty()) {
      // Refused before a simulation is spent on it.
      ProductForm.SUPPORT.require(
          network, "--route", "make the route an operation, whose mean time the result gives");
    }
    VectorModule.loadForOneSolve(network);
    Result result = method.solver(simulation.run(), console, percents).solve(network);
    SimulationResult run = Solver.simulationOf(result).orElse(null);
    // Nobody can tell beforehand whether auto will simulate a system.
    boolean autoMaySimulate = method.method() == Method.AUTO && !Classical.MIXED.accepts(network);
    if (simulation.run().anyGiven() && !verify && run == null && !autoMaySimulate) {
      throw new InvalidModelException(
          "--verify", "is needed for the options of a simulation, or else --method simulation");
    }
    List<Annex> annexes = new ArrayList<>();
    if (run != null) {
      annexes.add(new IntervalAnnex(run));
    }
    if (percents.length > 0) {
      annexes.add(
          run != null
              ? PercentileAnnex.of(run, percents)
              : PercentileAnnex.of(result, Distributions.of(result), percents));
    }
    if (!route.isEmpty()) {
      annexes.add(new RouteAnnex(route, Distributions.of(result).route(route), percents));
    }
    if (verify && run != null) {
      console.warn(
          List.of("--verify has nothing to compare, since the result is itself simulated"));
    } else if (verify) {
      Simulator simulator = simulation.simulator(method.threads(), new double[0], console);
      annexes.add(new VerificationAnnex(result, simulator.simulate(network)));
    }
    report.file().ifPresent(file -> HtmlReport.write(result, file));
    output.show(new ResultView(result, annexes), console);
  }
}
