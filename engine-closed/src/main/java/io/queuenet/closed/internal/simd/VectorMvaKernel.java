package io.queuenet.closed.internal.simd;

import io.queuenet.closed.internal.kernel.MvaKernel;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The MVA kernel on the widest vectors that the processor has. */
public final class VectorMvaKernel implements MvaKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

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
    for (int i = 0; i < bound; i += LANES) {
      DoubleVector d = DoubleVector.fromArray(SPECIES, demand, i);
      DoubleVector r = DoubleVector.fromArray(SPECIES, residence, i);
      r = d.mul(second).fma(d.mul(first).fma(r, d), d);
      DoubleVector weighted = DoubleVector.fromArray(SPECIES, weight, i).mul(r);
      r.intoArray(residence, i);
      totals = totals.add(weighted);
      moments = moments.add(weighted.mul(d));
    }
    // The order in which reduceLanes adds changes when it is compiled, and with it the last digits.
    totals.intoArray(sums, 0);
    moments.intoArray(sums, LANES);
    double total = sums[0] + sums[1];
    double moment = sums[LANES] + sums[LANES + 1];
    for (int lane = 2; lane < LANES; lane += 2) {
      total += sums[lane] + sums[lane + 1];
      moment += sums[LANES + lane] + sums[LANES + lane + 1];
    }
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
