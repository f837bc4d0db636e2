package io.queuenet.systems.internal.flow;

import io.queuenet.internal.time.Complex;
import java.util.Arrays;

/** Parts that are run one after another. */
final class Sequence implements Stage {
  private final int[] parts;

  Sequence(int... parts) {
    this.parts = parts;
  }

  @Override
  public int[] parts() {
    return parts;
  }

  @Override
  public Outcome outcome(Outcome[] outcomes) {
    Outcome whole = Outcome.INSTANT;
    for (int part : parts) {
      whole = whole.then(outcomes[part]);
    }
    return whole;
  }

  @Override
  public double[] entries(double[] survival) {
    double[] entries = new double[parts.length];
    for (int k = 0; k < parts.length; k++) {
      entries[k] = k == 0 ? 1 : entries[k - 1] * survival[parts[k - 1]];
    }
    return entries;
  }

  @Override
  public double survival(double[] entries, double[] survival) {
    int last = parts.length - 1;
    return last < 0 ? 1 : entries[last] * survival[parts[last]];
  }

  @Override
  public void link(
      int self, double rate, double[] entries, double[] survival, Moves.Builder moves) {
    if (parts.length > 0) {
      moves.begins(self, parts[0], 1);
      moves.ends(self, parts[parts.length - 1], 1);
    }
    for (int k = 1; k < parts.length; k++) {
      moves.between(parts[k - 1], parts[k], rate * entries[k]);
    }
  }

  @Override
  public double least(double[] least) {
    return Arrays.stream(parts).mapToDouble(part -> least[part]).sum();
  }

  @Override
  public Complex transform(Complex s, Complex[] transforms, double[] least) {
    Complex product = Complex.ONE;
    for (int part : parts) {
      product = product.times(transforms[part]);
    }
    return product;
  }
}
