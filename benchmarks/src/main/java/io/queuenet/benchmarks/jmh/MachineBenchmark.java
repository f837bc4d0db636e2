package io.queuenet.benchmarks.jmh;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The machine's clock rate and memory bandwidth, against which the kernels are stated. */
@State(Scope.Benchmark)
public class MachineBenchmark {
  public static final int MULTIPLICATIONS = 1_000_000;

  /** A 64-bit multiplication's latency on current x86 and ARM cores. */
  public static final int CYCLES_PER_MULTIPLICATION = 3;

  public static final int COPIED_BYTES = 1 << 28;

  private final byte[] source = new byte[COPIED_BYTES];
  private final byte[] target = new byte[COPIED_BYTES];
  private long seed = 3;

  @Setup
  public void touchEveryPage() {
    Arrays.fill(source, (byte) 1);
    if (!Arrays.equals(copy(), source) || multiply() % 2 == 0) {
      throw new IllegalStateException("the machine's own benchmarks miscalculate");
    }
  }

  @Benchmark
  public long multiply() {
    long value = seed;
    for (int step = 0; step < MULTIPLICATIONS; step++) {
      value *= value;
    }
    seed = value + 2;
    return value;
  }

  @Benchmark
  public byte[] copy() {
    System.arraycopy(source, 0, target, 0, COPIED_BYTES);
    return target;
  }
}
