package io.queuenet.internal.method;

import io.queuenet.model.Warning;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The exact figures of a network with one closed class, at every population up to its own.
 *
 * @param method the name that the results carry
 * @param throughput by population
 * @param thinkTime per cycle
 * @param bottleneck a station's index, or -1
 * @param utilization the bottleneck's, by population
 */
public record PopulationCurve(
    String method,
    List<Warning> warnings,
    double[] throughput,
    double thinkTime,
    int bottleneck,
    IntToDoubleFunction utilization) {}
