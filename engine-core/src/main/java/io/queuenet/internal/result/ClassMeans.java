package io.queuenet.internal.result;

import io.queuenet.result.ClassResult;

/** The one implementation of {@link ClassResult}. */
public record ClassMeans(
    String name, double throughput, double responseTime, double customers, double lossProbability)
    implements ClassResult {
  /** For a class that loses nobody. */
  public ClassMeans(String name, double throughput, double responseTime, double customers) {
    this(name, throughput, responseTime, customers, 0);
  }
}
