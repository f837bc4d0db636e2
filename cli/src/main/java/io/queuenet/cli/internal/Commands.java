package io.queuenet.cli.internal;

import io.queuenet.cli.internal.command.BenchCommand;
import io.queuenet.cli.internal.command.CompletionCommand;
import io.queuenet.cli.internal.command.ConvertCommand;
import io.queuenet.cli.internal.command.GenerateCommand;
import io.queuenet.cli.internal.command.HeadroomCommand;
import io.queuenet.cli.internal.command.QueueCommand;
import io.queuenet.cli.internal.command.SensitivityCommand;
import io.queuenet.cli.internal.command.SimulateCommand;
import io.queuenet.cli.internal.command.SizeCommand;
import io.queuenet.cli.internal.command.SolveCommand;
import io.queuenet.cli.internal.command.SweepCommand;
import io.queuenet.cli.internal.console.Console;
import io.queuenet.cli.internal.option.FileGuard;
import io.queuenet.cli.internal.option.ListLookalikes;
import io.queuenet.internal.Text;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The root of the command line. */
@Command(
    name = "qn",
    description = "Solves, simulates and sizes queueing networks.",
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Exit status: 0 done; 2 bad input or usage; 3 no steady state, or a target that",
      "cannot be met; 4 past a stated limit, or no convergence."
    })
public final class Commands {
  private static final List<String> NAMES =
      List.of(
          "solve",
          "queue",
          "simulate",
          "sweep",
          "size",
          "headroom",
          "sensitivity",
          "convert",
          "generate",
          "bench",
          "completion");

  private Commands() {}

  /** Runs the command that the arguments name, and returns the exit status. */
  public static int run(Console console, String... arguments) {
    try {
      execute(console, arguments);
      return ExitStatus.DONE;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return ExitStatus.report(failure, console);
    }
  }

  private static void execute(Console console, String[] arguments) {
    // Otherwise picocli loads Groovy's closures and every date type, a tenth of a small run.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandLine root = new CommandLine(new Commands());
    String first = arguments.length == 0 ? "" : arguments[0];
    // Reading a command's annotations takes time, so only the one that will run is read.
    boolean known = NAMES.contains(first);
    for (String name : known && !first.equals("completion") ? List.of(first) : NAMES) {
      root.addSubcommand(name, create(name, console, root));
    }
    root.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    if (!known && !first.isEmpty() && !first.startsWith("-")) {
      throw new ParameterException(
          root, "there is no command '" + first + "'" + Text.suggestion(first, NAMES));
    }
    ParseResult parsed = root.parseArgs(arguments);
    ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = chosen.commandSpec().commandLine();
    if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      console.print(command.getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (parsed.isVersionHelpRequested() || chosen.isVersionHelpRequested()) {
      console.print(new Version().getVersion()[0] + "\n");
    } else if (command.getCommand() instanceof Runnable action) {
      FileGuard.check(command.getCommandSpec());
      console.warn(ListLookalikes.warnings(chosen));
      action.run();
    } else {
      throw new ParameterException(root, "name a command: " + String.join(", ", NAMES));
    }
  }

  private static Runnable create(String name, Console console, CommandLine root) {
    return switch (name) {
      case "solve" -> new SolveCommand(console);
      case "queue" -> new QueueCommand(console);
      case "simulate" -> new SimulateCommand(console);
      case "sweep" -> new SweepCommand(console);
      case "size" -> new SizeCommand(console);
      case "headroom" -> new HeadroomCommand(console);
      case "sensitivity" -> new SensitivityCommand(console);
      case "convert" -> new ConvertCommand(console);
      case "generate" -> new GenerateCommand(console);
      case "bench" -> new BenchCommand(console);
      case "completion" -> new CompletionCommand(console, root);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Commands.class.getPackage().getImplementationVersion();
      return new String[] {"queuenet " + (version == null ? "(unpackaged)" : version)};
    }
  }
}
