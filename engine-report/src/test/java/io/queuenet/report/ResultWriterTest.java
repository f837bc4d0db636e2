package io.queuenet.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.report.internal.output.Figures;
import io.queuenet.result.Result;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultWriterTest {
  private static String write(BiConsumer<Result, Writer> format, String name) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      StringWriter out = new StringWriter();
      format.accept(Samples.queueThenDelay(name), out);
      return out.toString();
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void jsonHasTheFixedNamesAndNoUtilizationAtADelay() {
    assertThat(write(ResultWriter::writeJson, "cpu"))
        .isEqualToIgnoringWhitespace(
            """
            {"format": 1, "name": "cpu", "method": "jackson", "exact": true, "warnings": [],
             "codedWarnings": [], "bottleneck": "cpu",
             "classes": [{"name": "jobs", "throughput": 1, "responseTime": 3, "customers": 3}],
             "stations": [
              {"name": "cpu", "servers": 1, "throughput": 1, "utilization": 0.5, "busyServers": 0.5,
               "customers": 1, "waiting": 0.5, "responseTime": 1, "waitingTime": 0.5,
               "classes": [{"name": "jobs", "throughput": 1, "responseTime": 1, "customers": 1}]},
              {"name": "pause", "servers": "inf", "throughput": 1, "utilization": null,
               "busyServers": 2, "customers": 2, "waiting": 0, "responseTime": 2, "waitingTime": 0,
               "classes": [{"name": "jobs", "throughput": 1, "responseTime": 2, "customers": 2}]}]}
            """);
  }

  @Test
  void csvKeepsANameFromBecomingAFormula() {
    assertThat(write(ResultWriter::writeCsv, "=SUM(1,2)").lines().skip(1))
        .containsExactly(
            "\"'=SUM(1,2)\",,1,1,0.5,0.5,1,0.5,1,0.5,jackson,true",
            "pause,,inf,1,,2,2,0,2,0,jackson,true",
            ",jobs,,1,,,3,,3,,jackson,true");
  }

  @Test
  void aTableCarriesNoTerminalEscapes() {
    assertThat(
            write(
                ResultWriter::writeTable, "a" + (char) 0x1b + "[2J" + (char) 0x9b + (char) 0x202e))
        .matches("[ -~\n]*")
        .contains("u001b", "50.0%");
  }

  @Test
  void aLongNameIsShortenedToFitAndKeepsItsMark() {
    String table = write(ResultWriter::writeTable, "eu-west-" + "x".repeat(60) + "-db-7");
    assertThat(table.lines()).allMatch(line -> line.length() <= 80);
    assertThat(table).containsPattern("eu-west[-x]*\\.\\.x*-db-7 \\* +1 ");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "35, 35.00",
    "0.28281794, 0.2828",
    "9.99996, 10.00",
    "999.96, 1000",
    "123456.7, 123457",
    "0.0012, 0.001200",
    "0.00012344, 1.234e-4",
    "-2.5e9, -2.5e9"
  })
  void figuresForPeopleHaveFourDigits(double value, String shown) {
    assertThat(Figures.rounded(value)).isEqualTo(shown);
  }
}
