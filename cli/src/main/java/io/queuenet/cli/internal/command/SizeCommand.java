package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.ModelOptions;
import io.queuenet.cli.internal.option.Numbers;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.option.ReportOption;
import io.queuenet.cli.internal.option.RunOptions;
import io.queuenet.cli.internal.option.SolverOptions;
import io.queuenet.cli.internal.option.TargetOptions;
import io.queuenet.cli.internal.view.Annex;
import io.queuenet.cli.internal.view.IntervalAnnex;
import io.queuenet.cli.internal.view.ResultView;
import io.queuenet.cli.internal.view.SizingAnnex;
import io.queuenet.error.InvalidModelException;
import io.queuenet.io.ModelWriter;
import io.queuenet.model.Network;
import io.queuenet.planner.Sizing;
import io.queuenet.planner.Solver;
import io.queuenet.planner.Target;
import io.queuenet.report.HtmlReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qn size}. */
@Command(description = "Find the cheapest counts for a target, or the best for a budget.")
public final class SizeCommand implements Runnable {
  private final Console console;

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final TargetOptions limits = new TargetOptions();

  @Option(
      names = "--budget",
      paramLabel = "COST",
      description = "Find the least mean response time at no more than this cost.")
  private @Nullable String budget;

  @Option(names = "--class", paramLabel = "NAME", description = "Spend the budget on one class.")
  private @Nullable String className;

  @Option(
      names = "--keep",
      paramLabel = "NAME",
      description =
          "Leave a station or resource as it is, or only a path such as stations.desk.servers. Repeatable.")
  private List<String> kept = new ArrayList<>();

  @Option(names = "--write-model", paramLabel = "FILE", description = "Save the sized model.")
  private @Nullable Path sizedModel;

  @Mixin private final SolverOptions method = new SolverOptions();
  @Mixin private final RunOptions run = new RunOptions();
  @Mixin private final ReportOption report = new ReportOption();
  @Mixin private final OutputOptions output = new OutputOptions();

  public SizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Network network = model.readForManySolves(console);
    Sizing sizing = question(network).solve();
    if (sizedModel != null) {
      console.warn(ModelWriter.create().write(sizing.network(), sizedModel));
    }
    report.file().ifPresent(file -> HtmlReport.write(sizing, file));
    List<Annex> annexes = new ArrayList<>();
    Solver.simulationOf(sizing.result()).map(IntervalAnnex::new).ifPresent(annexes::add);
    annexes.add(new SizingAnnex(sizing, network));
    output.show(new ResultView(sizing.result(), annexes), console);
  }

  private Sizing.Builder question(Network network) {
    List<Target> targets = limits.targets(network);
    if (budget == null && targets.isEmpty()) {
      throw new InvalidModelException("", "give a target such as --max-response-time, or --budget");
    }
    if (budget == null && className != null) {
      throw new InvalidModelException("--class", "goes with --budget; in a target, write CLASS=T");
    }
    Sizing.Builder question = Sizing.of(network).solver(method.solver(run, console));
    targets.forEach(question::target);
    kept.forEach(question::keep);
    if (budget != null) {
      question.budget(Numbers.parse("--budget", budget));
    }
    return className == null ? question : question.forClass(className);
  }
}
