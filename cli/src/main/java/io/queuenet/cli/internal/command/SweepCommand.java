package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.BrokenPipe;
import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.console.VectorModule;
import io.queuenet.cli.internal.option.ModelOptions;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.option.ReportOption;
import io.queuenet.cli.internal.option.RunOptions;
import io.queuenet.cli.internal.option.SolverOptions;
import io.queuenet.cli.internal.option.Variation;
import io.queuenet.cli.internal.view.SweepColumns;
import io.queuenet.cli.internal.view.SweepView;
import io.queuenet.error.InvalidModelException;
import io.queuenet.internal.Text;
import io.queuenet.internal.model.Attribute;
import io.queuenet.internal.model.FlatNetwork;
import io.queuenet.io.internal.jmt.WhatIf;
import io.queuenet.io.internal.text.AtomicFile;
import io.queuenet.planner.Scenario;
import io.queuenet.planner.Sweep;
import io.queuenet.planner.internal.parameter.Parameter;
import io.queuenet.report.internal.html.SweepPage;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code qn sweep}. */
@Command(description = "Solve a row of scenarios, or the what-if of a .jmva file.")
public final class SweepCommand implements Runnable {
  private final Console console;

  @Mixin private final ModelOptions model = new ModelOptions();

  @Option(
      names = "--vary",
      paramLabel = "PATH=VALUES",
      description =
          "Values as a,b,c or a..b or a..b:step. The path arrivalScale multiplies all arrivals."
              + " Repeat it for every combination.")
  private List<String> variations = new ArrayList<>();

  @Option(names = "--stations", description = "Add every station's figures to JSON and CSV.")
  private boolean withStations;

  @Mixin private final SolverOptions method = new SolverOptions();
  @Mixin private final RunOptions run = new RunOptions();
  @Mixin private final ReportOption report = new ReportOption();
  @Mixin private final OutputOptions output = new OutputOptions();

  public SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (variations.isEmpty()) {
      runWhatIf();
      return;
    }
    FlatNetwork network = model.readForManySolves(console);
    Sweep sweep = Sweep.of(network);
    variations.forEach(text -> Variation.addTo(sweep, text, network));
    show(network, sweep, sweep.paths(), Scenario::values);
  }

  private void runWhatIf() {
    List<WhatIf.Scenario> saved = model.readWhatIf(console);
    if (saved.isEmpty()) {
      throw new InvalidModelException(
          "--vary", "is needed, as in --vary arrivalScale=1..2:0.1; the model has no what-if");
    }
    List<String> labels =
        saved.stream().map(one -> one.varied() + "=" + Text.number(one.value())).toList();
    List<FlatNetwork> networks =
        saved.stream().map(one -> model.applySettings(FlatNetwork.of(one.network()))).toList();
    VectorModule.loadForManySolves(networks.get(0));
    show(
        networks.get(0),
        Sweep.over(labels, networks),
        List.of(saved.get(0).varied()),
        scenario -> List.of(saved.get((int) scenario.index()).value()));
  }

  private void show(
      FlatNetwork network,
      Sweep sweep,
      List<String> paths,
      Function<Scenario, List<Double>> values) {
    sweep.solver(method.solver(run, console));
    SweepPage page = new SweepPage(paths, sweep.size());
    SweepView.Rows rows =
        row ->
            sweep.run(
                scenario -> {
                  if (report.file().isPresent()) {
                    page.add(values.apply(scenario), scenario);
                  }
                  if (output.isStandardOutput()) {
                    console.clearProgress();
                  }
                  row.accept(values.apply(scenario), scenario);
                });
    try {
      output.show(new SweepView(network, paths, rows, columns(network, paths)), console);
    } catch (UncheckedIOException failure) {
      if (report.file().isEmpty() || !BrokenPipe.caused(failure)) {
        throw failure;
      }
      // The reader, such as head, has all it wants, but the report needs every scenario.
      SweepPage whole = new SweepPage(paths, sweep.size());
      sweep.run(scenario -> whole.add(values.apply(scenario), scenario));
      write(whole);
      return;
    }
    write(page);
  }

  private void write(SweepPage page) {
    report.file().ifPresent(file -> AtomicFile.write(file, out -> out.write(page.toHtml())));
  }

  private SweepColumns columns(FlatNetwork network, List<String> paths) {
    List<Attribute> varied =
        variations.isEmpty()
            ? List.of()
            : paths.stream().map(path -> Parameter.parse(network, path).attribute()).toList();
    return SweepColumns.of(network, varied, method.method(), withStations);
  }
}
