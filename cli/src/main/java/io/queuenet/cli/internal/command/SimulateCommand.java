package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.ModelOptions;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.option.PercentileOptions;
import io.queuenet.cli.internal.option.SimulationOptions;
import io.queuenet.cli.internal.view.Annex;
import io.queuenet.cli.internal.view.IntervalAnnex;
import io.queuenet.cli.internal.view.PercentileAnnex;
import io.queuenet.cli.internal.view.ResultView;
import io.queuenet.sim.SimulationResult;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qn simulate}. */
@Command(description = "Estimate the same figures by simulation, with confidence intervals.")
public final class SimulateCommand implements Runnable {
  private final Console console;

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final SimulationOptions simulation = new SimulationOptions();
  @Mixin private final PercentileOptions percentiles = new PercentileOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; results are the same. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private final OutputOptions output = new OutputOptions();

  public SimulateCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    double[] percents = percentiles.percents();
    SimulationResult run =
        simulation.simulator(threads, percents, console).simulate(model.read(console));
    List<Annex> annexes = new ArrayList<>(List.of(new IntervalAnnex(run)));
    if (percents.length > 0) {
      annexes.add(PercentileAnnex.of(run, percents));
    }
    output.show(new ResultView(run.estimate(), annexes), console);
  }
}
