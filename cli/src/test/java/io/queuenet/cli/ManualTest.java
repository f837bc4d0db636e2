package io.queuenet.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example in the README and docs/, in a scratch working directory. */
class ManualTest {
  private static final String IMPORTS =
      Stream.of(
                  "model", "result", "error", "open", "queue", "closed", "qna", "sim", "planner",
                  "io", "report")
              .map(name -> "import io.queuenet." + name + ".*;")
              .collect(joining())
          + "import java.nio.file.*; import java.time.*; import java.util.*;";

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of(Run.CHECKOUT.resolve("README.md")),
        list(Run.CHECKOUT.resolve("docs")).stream()
            .filter(file -> file.toString().endsWith(".md")));
  }

  @BeforeAll
  static void copyExamples() throws IOException {
    Path copy = Files.createDirectories(Path.of("examples"));
    for (Path file : list(Run.CHECKOUT.resolve("examples"))) {
      Files.copy(file, copy.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** The output shown must be lines of the real output, in order; "..." stands for any. */
  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatIsShown(Path page) throws IOException {
    for (String block : blocks(page, "console")) {
      for (String example : block.replace("\\\n", " ").split("(?m)^\\$ ", -1)) {
        if (!example.isEmpty()) {
          checkCommand(example.lines().toList());
        }
      }
    }
  }

  private static void checkCommand(List<String> lines) {
    assertThat(lines.get(0)).startsWith("bin/qn ");
    Run run = Run.of(lines.get(0).substring("bin/qn ".length()).replaceAll("\\s+#.*", ""));
    List<String> shown =
        lines.stream().skip(1).filter(line -> !line.strip().matches("(\\.\\.\\.)?")).toList();
    if (shown.stream().noneMatch(line -> line.matches("qn: (?!warning).*"))) {
      assertThat(run.status()).as("%s: %s", lines.get(0), run.err()).isZero();
    }
    if (!shown.isEmpty()) {
      assertThat((run.out() + run.err()).lines()).as(lines.get(0)).containsSubsequence(shown);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void modelsAreValid(Path page) throws IOException {
    for (String block : blocks(page, "yaml")) {
      Run run = Run.of("solve -", block);
      assertThat(run.status()).as("%s%s", block, run.err()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaCompilesAndRuns(Path page) throws Exception {
    List<String> blocks = blocks(page, "java");
    if (blocks.isEmpty()) {
      return;
    }
    String body = blocks.stream().map(block -> "{\n" + block + "}\n").collect(joining());
    Path source = folder.resolve("Examples.java");
    Files.writeString(
        source,
        IMPORTS
            + "public class Examples { public static void run() throws Exception {"
            + body
            + "}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    PrintStream standardOutput = System.out;
    System.setOut(new PrintStream(messages, false, StandardCharsets.UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Examples").getMethod("run").invoke(null);
    } finally {
      System.setOut(standardOutput);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    Pattern link = Pattern.compile("]\\((?!https?:)([^)#]+)");
    for (MatchResult found : link.matcher(Files.readString(page)).results().toList()) {
      assertThat(page.resolveSibling(found.group(1))).exists();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    Pattern fenced = Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```");
    return fenced.matcher(Files.readString(page)).results().map(block -> block.group(1)).toList();
  }

  private static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }
}
