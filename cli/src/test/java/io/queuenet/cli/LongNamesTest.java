package io.queuenet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongNamesTest {
  @TempDir Path folder;

  private static String model(String pattern) {
    return """
    stations:
      - {name: %1$s, serviceTime: 0.1}
      - {name: %2$s, serviceTime: 0.5}
      - {name: %3$s, serviceTime: 0.3}
    classes: [{name: c, arrivalRate: 1, route: [%1$s, %2$s, %3$s]}]
    """
        .formatted(
            pattern.replace("?", "gateway"),
            pattern.replace("?", "ledger"),
            pattern.replace("?", "fraud"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "payment-?-primary",
        "payment-service-of-the-western-region-?",
        "payment-service-of-the-western-region-?-primary-replica-in-the-first-zone",
        "payment-支払い支払い支払い支払い-?-支払い支払い支払い支払い"
      })
  void namesStayDistinctInEveryTableAndInTheDrawing(String pattern) throws IOException {
    Path page = folder.resolve("page.html");
    for (String line :
        List.of(
            "solve - --percentiles 50,90,99 --report '" + page + "'",
            "simulate - --events 20000",
            "size - --max-utilization 0.09",
            "headroom -")) {
      Run run = Run.of(line, model(pattern));
      assertThat(run.status()).as(run.err()).isZero();
      List<List<String>> tables =
          Pattern.compile("\n\n")
              .splitAsStream(run.out())
              .filter(block -> block.matches("(?s)(Station|Wait at) .*"))
              .map(table -> table.lines().skip(1).map(row -> row.split(" ", 2)[0]).toList())
              .toList();
      assertThat(tables)
          .as(run.out())
          .isNotEmpty()
          .allSatisfy(names -> assertThat(names).hasSize(3).doesNotHaveDuplicates());
    }
    assertThat(
            Pattern.compile("</rect><text[^>]*>([^<]*)")
                .matcher(Files.readString(page))
                .results()
                .map(label -> label.group(1)))
        .hasSize(3)
        .doesNotHaveDuplicates()
        .allMatch(label -> label.length() <= 15);
  }

  @Test
  void aShortNameCannotPassForAStationThatIsNotShown() {
    assertThat(Run.of("solve - --top 1", model("payment-?-primary")).out())
        .contains("\npayment-led");
  }
}
