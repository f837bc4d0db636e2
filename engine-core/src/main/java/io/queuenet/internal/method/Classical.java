package io.queuenet.internal.method;

import static io.queuenet.internal.model.Feature.ARRIVAL_SCV;
import static io.queuenet.internal.model.Feature.CLOSED_CLASSES;
import static io.queuenet.internal.model.Feature.FLOW_MULTIPLIER;
import static io.queuenet.internal.model.Feature.LCFS_PR;
import static io.queuenet.internal.model.Feature.OPEN_CLASSES;
import static io.queuenet.internal.model.Feature.PROCESSOR_SHARING;
import static io.queuenet.internal.model.Feature.ROUTE;
import static io.queuenet.internal.model.Feature.SERVERS;
import static io.queuenet.internal.model.Feature.SERVICE_BY_CLASS;
import static io.queuenet.internal.model.Feature.SERVICE_SCV;
import static io.queuenet.internal.model.Feature.SPEEDUP;
import static io.queuenet.internal.model.Feature.SWITCHES;
import static io.queuenet.internal.model.Feature.THINK_TIME;
import static io.queuenet.internal.model.Feature.VARIABILITY_FACTOR;
import static io.queuenet.internal.model.Feature.VISITS;

import io.queuenet.internal.model.Support;

/**
 * The features of the classical theory, from which most methods' lists start. Never add to these:
 * every such method would then pass over the new feature. A method extends its own list.
 */
public final class Classical {
  public static final Support OPEN =
      Support.BARE
          .exact(OPEN_CLASSES, VISITS, ROUTE, SWITCHES, SERVERS, SPEEDUP, PROCESSOR_SHARING)
          .approximated(LCFS_PR, SERVICE_SCV, SERVICE_BY_CLASS, ARRIVAL_SCV)
          .approximated(FLOW_MULTIPLIER, VARIABILITY_FACTOR);

  public static final Support MIXED = OPEN.exact(CLOSED_CLASSES, THINK_TIME);

  private Classical() {}
}
