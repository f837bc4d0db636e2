package io.queuenet.cli.internal.command;

import io.queuenet.cli.internal.console.Console;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code qn completion}. */
@Command(description = "Print a completion script for bash and zsh: source <(qn completion).")
public final class CompletionCommand implements Runnable {
  private final Console console;
  private final CommandLine root;

  public CompletionCommand(Console console, CommandLine root) {
    this.console = console;
    this.root = root;
  }

  @Override
  public void run() {
    console.print(AutoComplete.bash(root.getCommandName(), root));
  }
}
