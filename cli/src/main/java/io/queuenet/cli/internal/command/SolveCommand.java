package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.ModelOptions;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.option.SolverOptions;
import io.queuenet.cli.internal.view.ResultView;
import io.queuenet.result.Result;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code qn solve}. */
@Command(description = "Find throughputs, utilizations, queue lengths and response times.")
public final class SolveCommand implements Runnable {
  private final Console console;

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final SolverOptions method = new SolverOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  public SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Result result = method.solver(console).solve(model.read(console));
    output.show(new ResultView(result, List.of()), console);
  }
}
