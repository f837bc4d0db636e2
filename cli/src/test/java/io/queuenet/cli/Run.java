package io.queuenet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.queuenet.cli.internal.Commands;
import io.queuenet.cli.internal.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** One run of qn within the test's JVM. */
record Run(int status, String out, String err) {
  static final Path CHECKOUT = Path.of(System.getProperty("queuenet.checkout")).normalize();

  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");

  /** Runs a command line, split and unquoted as a shell would. */
  static Run of(String line) {
    return of(line, "");
  }

  static Run of(String line, String input) {
    String[] arguments =
        WORD.matcher(line)
            .results()
            .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
            .map(word -> word.startsWith("examples/") ? CHECKOUT.resolve(word).toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    return new Run(Commands.run(console, arguments), out.toString(UTF_8), err.toString(UTF_8));
  }

  static JsonNode json(String line, String input) {
    Run run = of(line + " --format json", input);
    assertThat(run.status()).as(run.err()).isZero();
    return parse(run.out());
  }

  static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
