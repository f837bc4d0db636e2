package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.queuenet.cli.internal.Commands;
import io.queuenet.cli.internal.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  /** M/M/1 with response time 1 / (2 - rate). */
  private static final String QUEUE =
      """
      timeUnit: s
      stations: [{name: cpu, serviceTime: 500 ms}]
      classes: [{name: jobs, arrivals: {cpu: 1}}]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve -                                        | /classes/0/responseTime | 1
          solve - --set stations.cpu.serviceTime=200ms   | /classes/0/responseTime | 0.25
          solve - --set classes.jobs.arrivals.cpu=90/min | /classes/0/responseTime | 2
          solve - --set stations.cpu.servers=inf         | /classes/0/responseTime | 0.5
          solve - --set stations.cpu.serviceScv=3        | /classes/0/responseTime | 1.5
          solve - --set stations.cpu.serviceScv=3 --set stations.cpu.discipline=PS | /classes/0/responseTime | 1
          solve - --percentiles 50,99  | /classes/0/responseTimeDistribution/p50 | 0.6931471806
          solve - --percentiles p90    | /stations/0/waitingTimeDistribution/p90 | 1.6094379124
          solve - --percentiles 90     | /stations/0/waitProbability             | 0.5
          solve - --route cpu,cpu      | /route/responseTime                     | 2
          sweep - --vary arrivalScale=0.5..2:0.5             | /scenarios/2/classes/0/responseTime | 2
          sweep - --vary stations.cpu.serviceTime=1ms..5ms --stations | /scenarios/4/stations/0/utilization | 0.005
          sweep - --vary stations.cpu.servers=1,inf --vary arrivalScale=1,3 | /scenarios/3/classes/0/customers | 1.5
          size - --max-response-time 600ms                   | /cost   | 2
          size - --max-utilization 20%                       | /cost   | 3
          size - --max-percentile jobs=50:0.5                | /cost   | 2
          size - --budget 2                                  | /classes/0/responseTime | 0.5333333333
          headroom -                                         | /factor | 2
          headroom - --max-response-time jobs=4              | /factor | 1.75
          sensitivity -                                      | /derivatives/0/responseTime | 4
          sensitivity -                                      | /serverGains/0/responseTime | -0.4666666667
          """)
  void answersAsTheoryDoes(String line, String pointer, double expected) {
    assertThat(Run.json(line, QUEUE).at(pointer).asDouble())
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve -",
        "solve - --percentiles 50,95,99 --route cpu",
        "solve - --verify --precision 0.05",
        "simulate - --precision 0.05 --percentiles 95",
        "sweep - --vary arrivalScale=0.5,1.5,2.5 --stations",
        "size - --max-response-time 0.6",
        "headroom - --max-utilization 0.8",
        "sensitivity -"
      })
  void everyFormatIsCleanAndTheSameInGerman(String line) {
    for (String format : new String[] {"table", "json", "csv"}) {
      Run run = Run.of(line + " --format " + format, QUEUE);
      assertThat(run.err()).isEmpty();
      assertThat(run.status()).isZero();
      assertThat(run.out()).endsWith("\n").doesNotContain("NaN", "Infinity", "Optional");
      if (format.equals("table")) {
        assertThat(run.out().lines()).allMatch(row -> row.length() <= 80);
      }
      Locale before = Locale.getDefault();
      Locale.setDefault(Locale.GERMANY);
      try {
        assertThat(Run.of(line + " --format " + format, QUEUE)).isEqualTo(run);
      } finally {
        Locale.setDefault(before);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                      | 2 | name a command
          slove -                                 | 2 | did you mean 'solve'
          solve                                   | 2 | MODEL
          solve missing.yaml                      | 2 | missing.yaml
          solve "Broken pipe"                     | 2 | no such file
          solve - --fromat json                   | 2 | --fromat
          solve - --method mav                    | 2 | 'mav' is not one of
          solve - --method mva                    | 2 | population
          solve - --set cpu                       | 2 | PATH=VALUE
          solve - --set stations.cpo.servers=2    | 2 | 'cpu'
          solve - --set stations.cpu.servers=NaN  | 2 | not a number
          solve - --set stations.cpu.servers=1.5  | 2 | whole number
          solve - --threads 0                     | 2 | threads
          solve - --seed 3                        | 2 | --verify
          solve - --percentiles 100               | 2 | 100
          solve - --output no/such/folder.json    | 2 | no/such/folder.json
          solve - --set arrivalScale=2            | 3 | cpu
          simulate - --set arrivalScale=2         | 3 | cpu
          sweep -                                 | 2 | --vary
          sweep - --vary arrivalScale=1..2:0      | 2 | step
          size -                                  | 2 | --max-response-time
          size - --max-response-time 0.4          | 3 | 0.5
          bench - --seconds NaN                   | 2 | --seconds
          generate mash                           | 2 | did you mean 'mesh'
          generate closed --general               | 2 | open
          """)
  void refusesWithAStatusAndACause(String line, int status, String cause) {
    Run run = Run.of(line, QUEUE);
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).startsWith("qn: ").contains(cause).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anExactMethodOnTooLargeAModelExitsFour() {
    String model = Run.of("generate closed --stations 20 --classes 12").out();
    Run run = Run.of("solve - --method mva", model);
    assertThat(run.status()).isEqualTo(4);
    assertThat(run.err()).contains("linearizer");
    assertThat(Run.of("solve -", model).err()).startsWith("qn: warning: ");
  }

  @Test
  void aLargeNetworkShowsItsBusiestStationsAndHowToSeeTheRest() {
    String model = Run.of("generate mesh --stations 300").out();
    String bottleneck = Run.json("solve -", model).get("bottleneck").asText();
    String table = Run.of("solve -", model).out();
    assertThat(table).contains("Wait\n" + bottleneck + " *", "25 busiest of 300", "--all");
    assertThat(Run.of("solve - --all", model).out().lines().filter(row -> row.matches("s\\d+ .*")))
        .hasSize(300);
  }

  @Test
  void aSweepMarksAnUnstableScenarioAndGoesOn() {
    JsonNode scenarios = Run.json("sweep - --vary arrivalScale=1,2,0.5", QUEUE).get("scenarios");
    assertThat(scenarios.findValuesAsText("status"))
        .containsExactly("solved", "unstable", "solved");
    assertThat(scenarios.at("/1/message").asText()).contains("cpu");
  }

  @Test
  void aSweepWithoutVariationsRunsTheFilesOwnWhatIf() {
    String whatIf = "<whatIf className='jobs' type='Arrival Rates' values='0.5;1.5'/></model>";
    String model = Run.of("convert - - --to jmva", QUEUE).out().replace("</model>", whatIf);
    JsonNode scenarios = Run.json("sweep -", model).get("scenarios");
    assertThat(scenarios).hasSize(2);
    assertThat(scenarios.at("/1/classes/0/responseTime").asDouble()).isEqualTo(2);
  }

  @Test
  void aFullDiskIsReportedInPlainWords() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] values, int offset, int length) throws IOException {
            write(0);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Commands.run(new Console(InputStream.nullInputStream(), full, err), "--version"))
        .isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .isEqualTo("qn: cannot write the output: No space left on device\n");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReaderThatHasGoneIsNoFailure() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertThat(Commands.run(new Console(InputStream.nullInputStream(), out, err), "generate"))
          .isZero();
    }
    assertThat(err.size()).isZero();
  }

  @Test
  void aSimulationsIntervalCoversTheExactAnswer() {
    JsonNode station = Run.json("simulate - --seed 5 --precision 0.02", QUEUE).at("/stations/0");
    double halfWidth = station.at("/halfWidth/customers").asDouble();
    assertThat(halfWidth).isBetween(1e-4, 0.021);
    assertThat(station.get("customers").asDouble()).isBetween(1 - halfWidth, 1 + halfWidth);
  }

  @Test
  void aFailedRunLeavesTheOutputFileAsItWas() throws IOException {
    Path file = folder.resolve("result.json");
    assertThat(Run.of("solve - -o '" + file + "'", QUEUE).out()).isEmpty();
    String written = Files.readString(file);
    assertThat(Run.parse(written).get("exact").asBoolean()).isTrue();
    assertThat(Run.of("solve - --set arrivalScale=9 -o '" + file + "'", QUEUE).status())
        .isEqualTo(3);
    assertThat(file).hasContent(written);
  }

  @Test
  void aSizedModelIsWrittenBackWithItsReport() {
    Path model = folder.resolve("sized.yaml");
    Path page = folder.resolve("sized.html");
    Run.json(
        "size - --max-utilization 0.2 --write-model '" + model + "' --report '" + page + "'",
        QUEUE);
    assertThat(Run.json("solve '" + model + "'", "").at("/stations/0/servers").asInt())
        .isEqualTo(3);
    assertThat(page).content().contains("These servers cost 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "yaml", "csv", "jmva"})
  void conversionKeepsTheResult(String extension) {
    Path file = folder.resolve("model." + extension);
    assertThat(Run.json("convert - '" + file + "'", QUEUE).get("stations").asInt()).isOne();
    assertThat(Run.json("solve '" + file + "'", "").at("/stations/0/customers").asDouble())
        .isEqualTo(1);
  }

  @Test
  void benchReportsAMedian() {
    JsonNode timing = Run.json("bench - --seconds 0.01", QUEUE);
    assertThat(timing.get("medianSeconds").asDouble())
        .isPositive()
        .isBetween(timing.get("minSeconds").asDouble(), timing.get("maxSeconds").asDouble());
  }

  @Test
  void helpAndCompletionKnowTheCommands() {
    assertThat(Run.of("--help").out()).contains("solve", "headroom", "Exit status");
    assertThat(Run.of("size --help").out()).contains("--budget");
    assertThat(Run.of("completion").out()).contains("--max-response-time", "linearizer");
  }
}
