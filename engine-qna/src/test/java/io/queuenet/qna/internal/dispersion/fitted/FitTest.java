package io.queuenet.qna.internal.dispersion.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
  private final String text = Fit.shipped().format();

  @Test
  void readsWhatItWrites() {
    assertThat(Fit.parse(text).format()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "^SHARPNESS .*, '', SHARPNESS is missing",
    "^SHARPNESS .*, SHARPNESS, SHARPNESS must have one value",
    "^SHARPNESS .*, SHARPNESS NaN, SHARPNESS is not finite",
    "^SHARPNESS .*, MEMORY 1, MEMORY must have one value",
    "^SHARPNESS, BLUNTNESS, BLUNTNESS",
    "^unit .*, '', a weight for each unit",
    "^unit, unit 1, the same number of weights"
  })
  void refusesDamage(String pattern, String replacement, String problem) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fit.parse(text.replaceFirst("(?m)" + pattern, replacement)))
        .withMessageContaining(problem);
  }
}
