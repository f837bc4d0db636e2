package io.queuenet.closed.internal.simd;

import io.queuenet.closed.internal.kernel.MvaKernel;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The MVA kernel on the widest vectors that the processor has. */
public final class VectorMvaKernel implements MvaKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  @Override
  public void addTwoCustomers(
      double[] demand,
      double[] weight,
      double[] residence,
      double firstThroughput,
      double secondThroughput,
      double[] sums) {
    DoubleVector first = DoubleVector.broadcast(SPECIES, firstThroughput);
    DoubleVector second = DoubleVector.broadcast(SPECIES, secondThroughput);
    DoubleVector totals = DoubleVector.zero(SPECIES);
    DoubleVector moments = DoubleVector.zero(SPECIES);
    int bound = SPECIES.loopBound(demand.length);
    for (int i = 0; i < bound; i += SPECIES.length()) {
      DoubleVector d = DoubleVector.fromArray(SPECIES, demand, i);
      DoubleVector r = DoubleVector.fromArray(SPECIES, residence, i);
      r = d.mul(second).fma(d.mul(first).fma(r, d), d);
      DoubleVector weighted = DoubleVector.fromArray(SPECIES, weight, i).mul(r);
      r.intoArray(residence, i);
      totals = totals.add(weighted);
      moments = moments.add(weighted.mul(d));
    }
    double total = totals.reduceLanes(VectorOperators.ADD);
    double moment = moments.reduceLanes(VectorOperators.ADD);
    for (int i = bound; i < demand.length; i++) {
      double d = demand[i];
      double r = Math.fma(d * secondThroughput, Math.fma(d * firstThroughput, residence[i], d), d);
      residence[i] = r;
      total += weight[i] * r;
      moment += weight[i] * r * d;
    }
    sums[0] = total;
    sums[1] = moment;
  }
}
