package io.queuenet.closed.internal.kernel;

import static io.queuenet.closed.internal.kernel.ConvolutionKernel.PADDING;
import static io.queuenet.closed.internal.single.Chains.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorTwinTest {
  private final SplittableRandom random = new SplittableRandom(11);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 7, 8, 9, 13, 31, 33, 207, 4098})
  void theMvaKernelsAgree(int length) {
    assumeTrue(Kernels.isVectorized(), Kernels.description());
    MvaKernel vector = MvaKernel.forSize(1000, 10_000);
    assertThat(vector).isNotSameAs(PlainMvaKernel.INSTANCE);
    double[] demand = random.doubles(length).toArray();
    double[] weight = random.doubles(length).toArray();
    double[] expected = random.doubles(length).toArray();
    double[] actual = expected.clone();
    double[] expectedSums = new double[MvaKernel.SUMS_LENGTH];
    double[] actualSums = new double[MvaKernel.SUMS_LENGTH];
    PlainMvaKernel.INSTANCE.addTwoCustomers(demand, weight, expected, 0.3, 0.4, expectedSums);
    vector.addTwoCustomers(demand, weight, actual, 0.3, 0.4, actualSums);
    assertClose("residence", actual, expected, 1e-15);
    assertClose("sums", Arrays.copyOf(actualSums, 2), Arrays.copyOf(expectedSums, 2), 1e-14);
  }

  @Test
  void theMvaKernelKeepsItsDigitsOnceCompiled() {
    MvaKernel kernel = MvaKernel.forSize(1000, 10_000);
    double[][] demands = new double[20][];
    Arrays.setAll(demands, index -> random.doubles(16).toArray());
    double[] weight = random.doubles(16).toArray();
    double[] sums = new double[MvaKernel.SUMS_LENGTH];
    Set<List<Double>> answers = new HashSet<>();
    for (int call = 0; call < 400_000; call++) {
      kernel.addTwoCustomers(demands[call % 20], weight, new double[16], 0.3, 0.4, sums);
      answers.add(List.of(sums[0], sums[1]));
    }
    assertThat(answers).hasSize(demands.length);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 31, 32, 33, 207})
  void bothConvolutionKernelsMatchTheDefinition(int aLength) {
    for (int bLength : new int[] {1, 13, 64, 301}) {
      double[] a = random.doubles(aLength).toArray();
      double[] b = new double[bLength + 2 * PADDING];
      double[] product = new double[aLength + bLength - 1];
      for (int j = 0; j < bLength; j++) {
        b[PADDING + j] = random.nextDouble();
        for (int k = 0; k < aLength; k++) {
          product[j + k] += a[k] * b[PADDING + j];
        }
      }
      int from = random.nextInt(product.length);
      double[] expected = Arrays.copyOfRange(product, from, product.length);
      for (double work : new double[] {0, 1e9}) {
        double[] out = new double[expected.length + PADDING];
        ConvolutionKernel.forWork(work)
            .convolve(a, aLength, b, bLength, from, expected.length, out);
        assertClose("product", Arrays.copyOf(out, expected.length), expected, 1e-14);
      }
    }
  }

  @Test
  void smallModelsAndMissingClassesGetTheTwin() {
    assertThat(MvaKernel.forSize(10, 1000)).isSameAs(PlainMvaKernel.INSTANCE);
    assertThat(Kernels.choose(MvaKernel.class, "Absent", PlainMvaKernel.INSTANCE))
        .isSameAs(PlainMvaKernel.INSTANCE);
  }
}
