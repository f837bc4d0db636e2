package io.queuenet.sim.internal;

import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.Support;

/** What the simulator takes. */
public final class Scope {
  public static final Support SUPPORT = ProductForm.SUPPORT;

  private Scope() {}
}
