package io.queuenet.sim.internal;

import static io.queuenet.internal.model.Feature.BLOCKING;
import static io.queuenet.internal.model.Feature.BREAKDOWNS;
import static io.queuenet.internal.model.Feature.CAPACITY;
import static io.queuenet.internal.model.Feature.CHOSEN_BRANCHES;
import static io.queuenet.internal.model.Feature.FULL_BATCHES;
import static io.queuenet.internal.model.Feature.OPERATIONS;
import static io.queuenet.internal.model.Feature.OVERFLOW;
import static io.queuenet.internal.model.Feature.PARALLEL;
import static io.queuenet.internal.model.Feature.PARTIAL_JOIN;
import static io.queuenet.internal.model.Feature.PATIENCE;
import static io.queuenet.internal.model.Feature.PRIORITY;
import static io.queuenet.internal.model.Feature.PRIORITY_PR;
import static io.queuenet.internal.model.Feature.REGIONS;
import static io.queuenet.internal.model.Feature.REPLICAS;
import static io.queuenet.internal.model.Feature.REPLICA_BALANCING;
import static io.queuenet.internal.model.Feature.RESOURCES;
import static io.queuenet.internal.model.Feature.RESOURCE_CAPACITY;
import static io.queuenet.internal.model.Feature.ROW_BALANCING;
import static io.queuenet.internal.model.Feature.SERVICE_BATCH;
import static io.queuenet.internal.model.Feature.SETUP;
import static io.queuenet.internal.model.Feature.STEP_SCV;
import static io.queuenet.internal.model.Feature.STEP_TIME;
import static io.queuenet.internal.model.Feature.VARIABILITY_FACTOR;

import io.queuenet.internal.model.ProductForm;
import io.queuenet.internal.model.Support;

/** What the simulator takes. */
public final class Scope {
  public static final Support SUPPORT =
      ProductForm.SUPPORT
          .exact(CAPACITY, BLOCKING, OVERFLOW, PATIENCE, PRIORITY, PRIORITY_PR)
          .exact(BREAKDOWNS, SETUP, SERVICE_BATCH, FULL_BATCHES)
          .exact(REPLICAS, REPLICA_BALANCING, ROW_BALANCING)
          .exact(OPERATIONS, STEP_TIME, STEP_SCV, PARALLEL, PARTIAL_JOIN, CHOSEN_BRANCHES)
          .exact(RESOURCES, RESOURCE_CAPACITY, REGIONS)
          .ignored(VARIABILITY_FACTOR);

  private Scope() {}
}
