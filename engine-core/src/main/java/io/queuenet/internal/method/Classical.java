package io.queuenet.internal.method;

import io.queuenet.internal.model.Feature;
import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.Support;

/**
 * The features of the classical theory, from which most methods' lists start. Never add to these:
 * every such method would then pass over the new feature. A method extends its own list.
 */
public final class Classical {
  public static final Support MIXED = ProductForm.SUPPORT;
  public static final Support OPEN = MIXED.without(Feature.CLOSED_CLASSES, Feature.THINK_TIME);

  private Classical() {}
}
