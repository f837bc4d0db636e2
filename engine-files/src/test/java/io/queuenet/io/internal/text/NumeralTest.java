package io.queuenet.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1e-3 | 0.001 | false
          +.5 | 0.5 | false
          1,5E+2 | 150 | false
          0,125 | 0.125 | false
          1234,567 | 1234.567 | false
          1,234.5 | 1234.5 | false
          1.234,567 | 1234.567 | false
          1.234.567 | 1234567 | false
          12,34,567 | 1234567 | false
          1 234,5 | 1234.5 | false
          1'234 | 1234 | false
          −2 | -2 | false
          1,234 | 1.234 | true
          12.500 | 12.5 | true
          """)
  void parses(String text, double value, boolean ambiguous) {
    assertThat(Numeral.parse(text).value()).isEqualTo(value);
    assertThat(Numeral.parse(text).ambiguous()).isEqualTo(ambiguous);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ".", "-", "1e", "1d", "0x10", "NaN", "1,2,3", "1.2.2024", "1 2", "1,234 567"})
  void refuses(String text) {
    assertThat(Numeral.parse(text)).isNull();
  }

  @Test
  void readsBackEveryDoubleItWrites() {
    new Random(1)
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(
            value -> assertThat(Numeral.parse(Numeral.format(value)).value()).isEqualTo(value));
  }

  @Test
  void convertsLoneValuesToAModelsUnit() {
    Optional<TimeUnit> hours = Optional.of(TimeUnit.HOURS);
    assertThat(Units.time("t", "90min", hours)).isEqualTo(1.5);
    assertThat(Units.rate("r", "2 per minute", hours)).isEqualTo(120);
    assertThat(Units.time("t", "0.5", Optional.empty())).isEqualTo(0.5);
    assertThatThrownBy(() -> Units.time("t", "1 s", Optional.empty()))
        .hasMessageStartingWith("t: '1 s' has a unit");
    assertThatThrownBy(() -> Units.rate("r", "3 h", hours))
        .hasMessageStartingWith("r: must be a rate");
  }
}
