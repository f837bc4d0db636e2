package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In a command line here, {@code @name} is a file in the test's folder. */
@DisabledOnOs(OS.WINDOWS)
class FileGuardTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Files.writeString(
        folder.resolve("m.yaml"),
        """
        stations: [{name: a, serviceTime: 0.1}, {name: b, serviceTime: 0.2}]
        classes: [{name: c, arrivals: {a: 1}, routing: {a: {b: 0.5}}}]
        """);
    assertThat(run("convert @m.yaml @t.csv").status()).isZero();
    Files.copy(folder.resolve("t-routing.csv"), folder.resolve("r-routing.csv"));
    Files.createSymbolicLink(folder.resolve("soft.txt"), Path.of("m.yaml"));
    Files.createLink(folder.resolve("hard.txt"), folder.resolve("m.yaml"));
    Files.createSymbolicLink(folder.resolve("here"), Path.of("."));
    Files.createSymbolicLink(folder.resolve("dangling"), Path.of("new.txt"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "simulate",
        "sweep --vary arrivalScale=1,2",
        "size --max-utilization 0.5",
        "headroom",
        "sensitivity",
        "bench"
      })
  void noCommandWritesOverItsModelByAnyPath(String command) throws IOException {
    for (String path : new String[] {"m.yaml", "./m.yaml", "here/m.yaml", "soft.txt", "hard.txt"}) {
      assertRefused(command + " @m.yaml -o @" + path, "over the model");
      assertRefused(command + " @" + path + " -o @m.yaml --format json", "over the model");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve @t.csv -o @t.csv                                   | over the model
          solve @m.yaml --report @hard.txt                         | over the model
          solve @t.csv --routing @r-routing.csv -o @r-routing.csv  | over the model's routing
          solve @t.csv -o @t-routing.csv                           | over the model's routing
          solve @m.yaml -o @new.txt --report @here/new.txt         | over the file of --report
          solve @m.yaml -o @new.txt --report @dangling             | over the file of --report
          size @m.yaml --budget 3 --write-model @s.json -o @s.json | over the file of --write-model
          size @m.yaml --budget 3 --write-model @s.csv -o @s-routing.csv | over the routing of
          size @t.csv --budget 3 --write-model @t.csv              | over the model
          convert @m.yaml @n.json -o @m.yaml                       | over the model
          convert @m.yaml @n.json -o @n.json                       | over the file of OUT
          convert @m.yaml @m.yaml --to jmva                        | over the model
          convert @m.yaml @n.csv --routing-output @soft.txt        | over the model
          convert @t-routing.csv @t.csv                            | over the model
          convert @t.csv --routing @r-routing.csv @r.csv           | r-routing.csv
          convert @m.yaml - -o @r.csv                              | already exists
          generate -o @r.csv                                       | already exists
          generate -o @n.csv --routing-output @here/n.csv          | would write over
          solve @m.yaml -o @res.xlsx                               | no .xlsx files
          solve @m.yaml -o @res.XLSX --format csv                  | no .xlsx files
          solve @m.yaml -o @res.csv.gz                             | no .gz files
          solve @m.yaml -o @res.html                               | --report
          solve @m.yaml -o @res.html --format csv                  | --report
          convert @m.yaml @out.html --to yaml                      | not be a page
          solve @m.yaml -o @res.yaml --report @page.html           | not be a .yaml file
          queue M/M/1 --arrival-rate 1 --service-time 0.5 -o @q.tsv | not be a .tsv file
          solve @m.yaml --report @res.pdf                          | no .pdf files
          solve @m.yaml --report @res.json                         | .html
          generate -o @n.xlsx --to csv                             | no .xlsx files
          generate -o @n.csv --routing-output @n.json              | not be a .json file
          """)
  void refusesAndTouchesNothing(String line, String cause) throws IOException {
    assertRefused(line, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve @m.yaml -o @res.txt --report @res.html",
        "solve @m.yaml -o @res.run1 --report @page",
        "solve @m.yaml -o @res.yaml --format json",
        "solve @m.yaml -o /dev/null --report /dev/null",
        "convert @m.yaml @t.csv",
        "convert @m.yaml @r.csv --routing-output @r-routing.csv",
        "generate -o @n.yaml"
      })
  void allowsWhatLosesNothing(String line) {
    Run run = run(line);
    assertThat(run.status()).as(run.err()).isZero();
  }

  @Test
  void aModelMayUpdateItself() {
    assertThat(run("convert @m.yaml @m.yaml --set stations.a.servers=3").status()).isZero();
    assertThat(run("size @m.yaml --keep a --max-utilization 0.06 --write-model @m.yaml").status())
        .isZero();
    assertThat(Run.parse(run("solve @m.yaml --format json").out()).findValuesAsText("servers"))
        .containsExactly("3", "2");
  }

  private void assertRefused(String line, String cause) throws IOException {
    Map<Path, String> before = contents();
    Run run = run(line);
    assertThat(run.status()).as(line).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(contents()).isEqualTo(before);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  private Run run(String line) {
    return Run.of(line.replaceAll("@(\\S+)", "'" + Matcher.quoteReplacement(folder + "/") + "$1'"));
  }
}
