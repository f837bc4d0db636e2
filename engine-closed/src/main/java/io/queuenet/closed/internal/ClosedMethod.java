package io.queuenet.closed.internal;

import java.util.Locale;

/** The methods for networks with closed chains. */
public enum ClosedMethod {
  /** Exact when that is affordable, and otherwise the best approximation that is. */
  AUTO,
  MVA,
  CONVOLUTION,
  SCHWEITZER,
  LINEARIZER;

  /** Returns the name used in results. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isApproximate() {
    return this == SCHWEITZER || this == LINEARIZER;
  }
}
