package io.queuenet.sim.internal;

import io.queuenet.internal.Execution;

/**
 * The checked options of a simulator.
 *
 * @param stopAtPrecision false if the run is to use up its events, however precise it is
 * @param events the budget, or {@link Long#MAX_VALUE}
 * @param seconds the time limit, or infinity
 */
public record Settings(
    long seed,
    double precision,
    boolean stopAtPrecision,
    long events,
    double seconds,
    double[] percentiles,
    Execution execution) {}
