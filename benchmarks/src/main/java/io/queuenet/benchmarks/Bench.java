package io.queuenet.benchmarks;

import io.queuenet.benchmarks.suite.CompareCommand;
import io.queuenet.benchmarks.suite.GuardCommand;
import io.queuenet.benchmarks.suite.RunCommand;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The {@code bin/bench} command. It exits 1 for a regression and 2 for any other failure. */
@Command(
    name = "bench",
    description = "Measures queuenet's speed and accuracy.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {RunCommand.class, GuardCommand.class, CompareCommand.class})
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Bench())
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  Throwable shown = failure.getMessage() == null ? failure.getCause() : failure;
                  System.err.println("bench: " + shown);
                  return 2;
                })
            .execute(arguments));
  }

  @Command(description = "Run an accuracy study, such as GeneralOpen, and print its table.")
  void study(
      @Parameters(index = "0", paramLabel = "NAME") String name,
      @Parameters(index = "1..*", paramLabel = "ARGUMENT") @Nullable List<String> arguments)
      throws ReflectiveOperationException {
    String[] passed = arguments == null ? new String[0] : arguments.toArray(new String[0]);
    Class.forName(Bench.class.getPackageName() + ".study." + name + "Study")
        .getMethod("main", String[].class)
        .invoke(null, (Object) passed);
  }
}
