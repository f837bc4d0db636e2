package io.queuenet.cli.internal;

import io.queuenet.cli.internal.console.BrokenPipe;
import io.queuenet.cli.internal.console.Console;
import io.queuenet.error.InvalidModelException;
import io.queuenet.error.QueuenetException;
import io.queuenet.error.UnreachableTargetException;
import io.queuenet.error.UnstableException;
import io.queuenet.internal.Budget;
import io.queuenet.io.internal.text.AtomicFile;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into a message and an exit status. */
final class ExitStatus {
  static final int DONE = 0;
  private static final int DEFECT = 1;
  private static final int BAD_INPUT = 2;
  private static final int NO_ANSWER = 3;
  private static final int PAST_LIMIT = 4;

  private ExitStatus() {}

  static int report(Throwable failure, Console console) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof UncheckedIOException io && BrokenPipe.caused(io)) {
      // The reader, such as head, has all it wants.
      return DONE;
    }
    if (failure instanceof UncheckedIOException io && AtomicFile.namesNoFile(io)) {
      // Files' failures come with a message of their own; a bare one is standard output's.
      message = "cannot write the output: " + message.substring(message.indexOf(':') + 1).strip();
    }
    if (failure instanceof ParameterException usage) {
      console.error(message + hint(usage));
      return BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      console.error(
          "out of memory with a heap of "
              + Budget.heapMegabytes()
              + " MB. Give Java more, for example with QN_JAVA_OPTS=-Xmx8g.");
      return PAST_LIMIT;
    }
    int status = of(failure);
    console.error(
        status == DEFECT ? "a defect in queuenet, please report it: " + failure : message);
    return status;
  }

  private static int of(Throwable failure) {
    if (failure instanceof InvalidModelException
        || failure instanceof UncheckedIOException
        || failure instanceof InvalidPathException) {
      return BAD_INPUT;
    }
    if (failure instanceof UnstableException || failure instanceof UnreachableTargetException) {
      return NO_ANSWER;
    }
    return failure instanceof QueuenetException ? PAST_LIMIT : DEFECT;
  }

  private static String hint(ParameterException usage) {
    String nearest =
        usage instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()
            ? "; did you mean '" + unmatched.getSuggestions().get(0) + "'?"
            : "";
    return nearest
        + "\nsee '"
        + usage.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'";
  }
}
