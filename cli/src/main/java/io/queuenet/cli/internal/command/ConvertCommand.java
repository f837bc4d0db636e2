package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.ModelOptions;
import io.queuenet.cli.internal.option.ModelOutput;
import io.queuenet.cli.internal.option.OutputOptions;
import io.queuenet.cli.internal.view.RecordView;
import io.queuenet.internal.WarningCode;
import io.queuenet.model.Network;
import io.queuenet.model.Warning;
import io.queuenet.report.internal.output.Fields;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code qn convert}. */
@Command(description = "Write a model in another format, saying what cannot be kept.")
public final class ConvertCommand implements Runnable {
  private final Console console;

  @Mixin private final ModelOptions model = new ModelOptions();

  @Parameters(index = "1", paramLabel = "OUT", description = "The file to write, or -.")
  private Path file = Path.of("-");

  @Mixin private final ModelOutput modelOutput = new ModelOutput();
  @Mixin private final OutputOptions output = new OutputOptions();

  public ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Network network = model.read(console);
    List<Warning> warnings = new ArrayList<>(network.codedWarnings());
    if (ModelOptions.isStandardStream(file)) {
      modelOutput
          .write(network, output.file(), output.modelFormat(), console)
          .forEach(change -> warnings.add(WarningCode.CONVERSION.of(change)));
      console.warn(WarningCode.texts(warnings));
      return;
    }
    modelOutput
        .write(network, file, Optional.empty(), console)
        .forEach(change -> warnings.add(WarningCode.CONVERSION.of(change)));
    Fields written =
        new Fields()
            .put("file", file.toString())
            .put("stations", network.stationNames().size())
            .put("classes", network.classNames().size());
    output.show(new RecordView(written, warnings), console);
  }
}
