package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.ModelOptions;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.option.RunOptions;
import io.queuenet.cli.internal.option.SolverOptions;
import io.queuenet.cli.internal.view.SensitivityView;
import io.queuenet.planner.Sensitivity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qn sensitivity}. */
@Command(description = "Rank service times, arrival rates and extra servers by their effect.")
public final class SensitivityCommand implements Runnable {
  private final Console console;

  @Mixin private final ModelOptions model = new ModelOptions();

  @Option(names = "--class", paramLabel = "NAME", description = "Take one class's figures.")
  private @Nullable String className;

  @Mixin private final SolverOptions method = new SolverOptions();
  @Mixin private final RunOptions run = new RunOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  public SensitivityCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Sensitivity.Builder question =
        Sensitivity.of(model.readForManySolves(console)).solver(method.solver(run, console));
    if (className != null) {
      question.forClass(className);
    }
    output.show(new SensitivityView(question.solve()), console);
  }
}
