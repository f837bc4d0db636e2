package io.queuenet.closed.internal.approximate;

import io.queuenet.closed.internal.demand.TableSolution;

/**
 * An approximate solution and how its iteration ended.
 *
 * @param iterations the Newton steps at all populations together
 * @param residual the largest relative error left in the equations of the full population
 */
public record Approximation(TableSolution solution, int iterations, double residual) {}
