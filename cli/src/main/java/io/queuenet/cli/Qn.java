package io.queuenet.cli;

import io.queuenet.cli.internal.Commands;
import io.queuenet.cli.internal.console.Console;

/** The {@code qn} command. Programs that embed queuenet use its libraries instead. */
public final class Qn {
  private Qn() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(Commands.run(Console.ofProcess(), arguments));
  }
}
