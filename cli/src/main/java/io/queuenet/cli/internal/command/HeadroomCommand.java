package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.ModelOptions;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.option.RunOptions;
import io.queuenet.cli.internal.option.SolverOptions;
import io.queuenet.cli.internal.option.TargetOptions;
import io.queuenet.cli.internal.view.HeadroomView;
import io.queuenet.model.Network;
import io.queuenet.planner.Headroom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qn headroom}. */
@Command(description = "Find how far the load can grow, and which stations give way first.")
public final class HeadroomCommand implements Runnable {
  private final Console console;

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final TargetOptions limits = new TargetOptions();

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "Grow one class. Default: all arrivals or, without any, all populations.")
  private @Nullable String className;

  @Mixin private final SolverOptions method = new SolverOptions();
  @Mixin private final RunOptions run = new RunOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  public HeadroomCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Network network = model.readForManySolves(console);
    Headroom.Builder question = Headroom.of(network).solver(method.solver(run, console));
    limits.targets(network).forEach(question::target);
    if (className != null) {
      question.forClass(className);
    }
    output.show(new HeadroomView(question.solve(), network), console);
  }
}
