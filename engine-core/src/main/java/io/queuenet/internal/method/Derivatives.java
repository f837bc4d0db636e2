package io.queuenet.internal.method;

import io.queuenet.internal.result.FlatResult;

/**
 * A result, and the derivatives of one mean response time in it.
 *
 * @param name how they were found, such as {@code covariance}
 * @param byServiceTime by stop
 * @param byArrivalRate by stop, of a routed class's outside rate there
 * @param byClassArrivalRate by class, of its total outside rate
 * @param throughputByServiceTime by stop, those of the throughput; 0 where arrivals set it
 */
public record Derivatives(
    String name,
    FlatResult result,
    double[] byServiceTime,
    double[] byArrivalRate,
    double[] byClassArrivalRate,
    double[] throughputByServiceTime) {}
