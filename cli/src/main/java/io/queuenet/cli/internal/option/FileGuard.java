package io.queuenet.cli.internal.option;

import io.queuenet.error.InvalidModelException;
import io.queuenet.io.ModelFormat;
import io.queuenet.io.internal.table.TableWriter;
import io.queuenet.io.internal.text.AtomicFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Refuses, before any work, a command line that would write over one of its inputs, write one file
 * twice, or give a file a name that belies its format. It finds every argument of type {@link Path}
 * and takes those it does not know for outputs, so a new option is guarded without being listed.
 */
public final class FileGuard {
  private static final String MODEL = "MODEL";
  private static final String ROUTING = "--routing";
  private static final String OUTPUT = "--output";
  private static final String ROUTING_OUTPUT = "--routing-output";
  private static final String CONVERTED = "OUT";

  private final CommandSpec command;
  private final List<Use> inputs = new ArrayList<>();
  private final List<Use> outputs = new ArrayList<>();

  /** A file, the argument that leads to it, and what it is to the user. */
  private record Use(String argument, Path file, String role) {}

  private FileGuard(CommandSpec command) {
    this.command = command;
  }

  /** Checks a command whose arguments have been parsed. */
  public static void check(CommandSpec command) {
    FileGuard guard = new FileGuard(command);
    for (ArgSpec argument : command.args()) {
      Object value = argument.getValue();
      if (value instanceof Path file) {
        guard.add(
            argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel(),
            file);
      }
    }
    guard.refuseOverwrites();
    guard.refuseMisleadingNames();
  }

  private void add(String argument, Path file) {
    boolean standard = ModelOptions.isStandardStream(file);
    if (argument.equals(ROUTING)) {
      inputs.add(new Use(argument, file, "the model's routing"));
    } else if (argument.equals(MODEL)) {
      inputs.add(new Use(argument, standard ? Path.of("/dev/stdin") : file, "the model"));
      routingBeside(file, ModelFormat.ofFileName(file.toString()))
          .filter(Files::exists)
          .ifPresent(routing -> inputs.add(new Use(ROUTING, routing, "the model's routing")));
    } else if (standard && argument.equals(OUTPUT)) {
      outputs.add(new Use("standard output", Path.of("/dev/stdout"), "standard output"));
    } else if (!(standard && argument.equals(CONVERTED))) {
      outputs.add(new Use(argument, file, "the file of " + argument));
      if (takesModel(argument) && given(ROUTING_OUTPUT).isEmpty()) {
        routingBeside(file, modelFormat(file)).ifPresent(path -> addRouting(argument, file, path));
      }
    }
  }

  /** Nobody named this file, so it may be replaced only together with its table. */
  private void addRouting(String argument, Path table, Path routing) {
    outputs.add(new Use("the routing of " + table, routing, "the routing of " + table));
    if (Files.exists(routing) && !Files.exists(table)) {
      throw new InvalidModelException(
          argument,
          "%s keeps its routing in %s, which already exists; remove it, or choose another name"
              .formatted(table, routing));
    }
  }

  private void refuseOverwrites() {
    List<Use> taken = new ArrayList<>(inputs);
    for (Use output : outputs) {
      for (Use other : taken) {
        if (AtomicFile.isSameFile(output.file(), other.file()) && !isUpdate(output, other)) {
          throw new InvalidModelException(
              output.argument(),
              "would write over %s (%s); choose another file"
                  .formatted(other.role(), other.file()));
        }
      }
      taken.add(output);
    }
  }

  /** A model may replace itself in the formats that keep all its data. */
  private boolean isUpdate(Use output, Use input) {
    Optional<ModelFormat> format = ModelFormat.ofFileName(input.file().toString());
    return input.argument().equals(MODEL)
        && takesModel(output.argument())
        && format.equals(modelFormat(output.file()))
        && format.filter(one -> one == ModelFormat.YAML || one == ModelFormat.JSON).isPresent();
  }

  private void refuseMisleadingNames() {
    for (Use output : outputs) {
      String argument = output.argument();
      FileNames.refuseForeign(argument, output.file());
      if (argument.equals("--report")) {
        FileNames.requirePage(argument, output.file());
        continue;
      }
      FileNames.refusePage(argument, output.file());
      if (argument.equals(ROUTING_OUTPUT)) {
        FileNames.requireSheet(argument, output.file());
      } else if (argument.equals(OUTPUT) && !takesModel(argument) && given("--format").isEmpty()) {
        FileNames.requireResults(argument, output.file());
      }
    }
  }

  private boolean takesModel(String argument) {
    if (argument.equals(OUTPUT)) {
      return command.findOption("--to") != null
          && command.positionalParameters().stream()
              .filter(parameter -> parameter.paramLabel().equals(CONVERTED))
              .allMatch(parameter -> ModelOptions.isStandardStream(parameter.getValue()));
    }
    return argument.equals(CONVERTED) || argument.equals("--write-model");
  }

  /** Chooses as {@link ModelOutput} does. */
  private Optional<ModelFormat> modelFormat(Path file) {
    return given("--to")
        .map(ModelFormat.class::cast)
        .or(() -> ModelFormat.ofFileName(file.toString()))
        .or(() -> given("--format").flatMap(format -> ModelFormat.ofFileName("." + format)));
  }

  private Optional<Object> given(String option) {
    return Optional.ofNullable(command.findOption(option)).map(OptionSpec::getValue);
  }

  private static Optional<Path> routingBeside(Path file, Optional<ModelFormat> format) {
    return format
        .filter(one -> one == ModelFormat.CSV || one == ModelFormat.TSV)
        .flatMap(table -> TableWriter.routingBeside(file));
  }
}
