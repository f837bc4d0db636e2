package io.queuenet.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WideTest {

  @Test
  void productsAndSumsKeepTheirDigitsFarBeyondADouble() {
    SplittableRandom random = new SplittableRandom(3);
    for (double size : new double[] {1e-40, 1, 1e40}) {
      BigDecimal exact = BigDecimal.ONE;
      BigDecimal exactSum = BigDecimal.ZERO;
      Wide product = Wide.ONE;
      Wide sum = Wide.ZERO;
      WideNumber number = new WideNumber();
      WideVector vector = new WideVector(201);
      vector.setOne(0);
      for (int step = 0; step < 200; step++) {
        double factor = size * random.nextDouble(0.5, 2);
        exact = exact.multiply(new BigDecimal(factor), MathContext.DECIMAL128);
        exactSum = exactSum.add(exact, MathContext.DECIMAL128);
        product = product.times(factor);
        sum = sum.plus(product);
        number.multiply(factor);
        vector.add(step + 1, factor / 4, vector, step);
        vector.add(step + 1, 3 * factor / 4, vector, step);
        assertThat(vector.over(step + 1, vector, step)).isCloseTo(factor, withinPercentage(1e-13));
      }
      assertThat(vector.logs()[200] - vector.logs()[0]).isCloseTo(number.log(), within(1e-10));
      assertThat(ratio(product.mantissa(), product.exponent(), exact)).isCloseTo(1, within(1e-14));
      assertThat(ratio(number.mantissa(), number.exponent(), exact)).isCloseTo(1, within(1e-14));
      assertThat(ratio(sum.mantissa(), sum.exponent(), exactSum)).isCloseTo(1, within(1e-14));
    }
  }

  private static double ratio(double mantissa, long exponent, BigDecimal exact) {
    BigDecimal power = BigDecimal.valueOf(2).pow((int) exponent, MathContext.DECIMAL128);
    return mantissa * power.divide(exact, MathContext.DECIMAL128).doubleValue();
  }

  @Test
  void zeroStaysZero() {
    assertThat(Wide.ZERO.times(Wide.ZERO).plus(Wide.of(3)).shareOf(Wide.of(4))).isEqualTo(0.75);
    assertThat(new WideNumber().multiply(0).divide(1e-300).over(new WideNumber())).isZero();
  }

  @Test
  void scalingAgreesWithTheLibraryAtEveryPower() {
    for (int power = -2200; power <= 2200; power++) {
      for (double value : new double[] {0, Double.MIN_VALUE, 1.7, Double.MAX_VALUE}) {
        assertThat(Wide.scale(value, power)).isEqualTo(Math.scalb(value, power));
      }
    }
    assertThat(Wide.scale(1, Wide.ZERO_EXPONENT)).isZero();
  }
}
