package io.queuenet.closed.internal.single.series;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuenet.closed.internal.kernel.ConvolutionKernel;
import io.queuenet.internal.numeric.WideNumber;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SeriesMultiplierTest {
  @Test
  void everyCoefficientKeepsItsDigitsWhateverTheShape() {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 120; trial++) {
      Series a = series(random);
      Series b = series(random);
      ConvolutionKernel kernel = ConvolutionKernel.forWork(trial % 2 == 0 ? 0 : 1e9);
      int from = random.nextInt(a.last() + b.last() + 1);
      int to = from + random.nextInt(1500);
      Series product = new SeriesMultiplier(kernel, steps -> {}).multiply(a, b, from, to);
      for (int n = from; n <= to; n++) {
        WideNumber expected = a.productAt(b, n);
        WideNumber actual = product.get(n, new WideNumber());
        double error = expected.mantissa() == 0 ? actual.mantissa() : actual.over(expected) - 1;
        if (!(Math.abs(error) < 1e-13)) {
          assertThat(error).as("trial %d, coefficient %d", trial, n).isZero();
        }
      }
    }
  }

  /** Bells, bowls, geometric runs, noise and cliffs, some with gaps. */
  private static Series series(SplittableRandom random) {
    int first = random.nextInt(5);
    Series series = new Series(first, first + random.nextInt(random.nextBoolean() ? 12 : 1200));
    int shape = random.nextInt(5);
    double scale = Math.pow(10, random.nextDouble(-3, 3));
    double gaps = random.nextInt(4) == 0 ? 0.5 : 0;
    WideNumber weight = new WideNumber();
    for (int n = first; n <= series.last(); n++) {
      series.set(n, weight, random.nextDouble() < gaps ? 0 : 1);
      weight.multiply(
          switch (shape) {
            case 0 -> scale / (n + 1);
            case 1 -> scale * (n + 1);
            case 2 -> 0.7;
            case 3 -> Math.pow(scale, random.nextDouble(-3, 3));
            default -> n % 97 == 0 ? 1e-200 : n % 89 == 0 ? 1e200 : 1;
          });
    }
    return series;
  }
}
