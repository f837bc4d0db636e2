package io.queuenet.benchmarks.suite;

import io.queuenet.io.internal.text.AtomicFile;
import io.queuenet.report.internal.output.CsvOutput;
import io.queuenet.report.internal.output.Fields;
import io.queuenet.report.internal.output.JsonOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bench run}. */
@Command(name = "run", description = "Run the suite, and write JSON, CSV, tables and a plot.")
public final class RunCommand implements Callable<Integer> {
  private static final String BEGIN = "<!-- figures -->\n";
  private static final String END = "<!-- end of figures -->";

  @Mixin private final SuiteOptions suite = new SuiteOptions();

  @Option(names = "--also-jdk", paramLabel = "HOME", description = "Repeat the cores on this JDK.")
  private List<Path> otherJdks = new ArrayList<>();

  @Option(names = "--output", paramLabel = "FOLDER", description = "Default: target/bench.")
  private Path folder = SuiteOptions.checkout().resolve("target/bench");

  @Option(names = "--docs", description = "Also put the tables and the plot into docs/.")
  private boolean docs;

  @Option(
      names = "--reuse",
      paramLabel = "RUN.json",
      description = "Take the rows that are not selected from an earlier run.")
  private @Nullable Path earlier;

  @Override
  public Integer call() throws IOException {
    List<Row> rows = suite.select(Catalogue.suite());
    Map<String, Map<String, String>> saved = earlier == null ? Map.of() : SavedRun.read(earlier);
    Harness main = suite.harness();
    List<Harness> others = otherJdks.stream().map(suite::harness).toList();
    List<Measurement> run = new ArrayList<>();
    boolean failed = false;
    for (Row row : Catalogue.suite()) {
      List<Harness> harnesses = new ArrayList<>(List.of(main));
      harnesses.addAll(row.section().onEveryJdk ? others : List.of());
      for (Harness harness : harnesses) {
        if (!rows.contains(row)) {
          SavedRun.find(saved, row, harness.version()).ifPresent(run::add);
          continue;
        }
        try {
          run.add(Measurement.take(row, harness));
          System.err.println(run.get(run.size() - 1));
        } catch (IllegalStateException | UncheckedIOException failure) {
          // The other rows took minutes, and are still worth writing.
          System.err.println(failure.getMessage());
          failed = true;
        }
      }
    }
    if (!run.isEmpty()) {
      write(run);
      System.err.println("Written to " + folder);
    }
    return failed ? 2 : 0;
  }

  private void write(List<Measurement> run) throws IOException {
    String hardware = hardware();
    List<Fields> rows = run.stream().map(Measurement::fields).toList();
    String tables = new Tables(run).toMarkdown(hardware);
    Files.createDirectories(folder);
    Fields document = new Fields().put("hardware", hardware).put("rows", rows);
    AtomicFile.write(folder.resolve("results.json"), out -> JsonOutput.write(document, out));
    AtomicFile.write(
        folder.resolve("results.csv"), out -> CsvOutput.write(rows.get(0).keys(), rows, out));
    AtomicFile.write(folder.resolve("tables.md"), out -> out.write(tables));
    AtomicFile.write(folder.resolve("performance.svg"), out -> out.write(Plot.toSvg(run)));
    if (docs) {
      Path page = SuiteOptions.checkout().resolve("docs/performance.md");
      String old = Files.readString(page);
      String head = old.substring(0, old.indexOf(BEGIN) + BEGIN.length());
      String tail = old.substring(old.indexOf(END));
      AtomicFile.write(page, out -> out.write(head + tables + tail));
      AtomicFile.write(page.resolveSibling("performance.svg"), out -> out.write(Plot.toSvg(run)));
    }
  }

  private static String hardware() throws IOException {
    Path description = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(description) ? Files.readAllLines(description) : List.of();
    String processor =
        lines.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    boolean wide = lines.stream().anyMatch(line -> line.contains(" avx512f "));
    return processor
        + (wide ? " with AVX-512, " : ", ")
        + Runtime.getRuntime().availableProcessors()
        + " cores, "
        + System.getProperty("os.name")
        + ".";
  }
}
