/**
 * The traffic equations: sparse linear systems solved to the relative accuracy of every entry.
 *
 * <p>{@code FlowSolver} poses a network's equations and {@code TrafficEquations} solves them. A
 * {@code Decomposition} takes the strongly connected blocks in turn. A small block is eliminated
 * densely; a {@code LargeBlock} tries these, cheapest first:
 *
 * <ul>
 *   <li>{@code GaussSeidel}: sweeps with a proven bound, for blocks that mix or drain quickly;
 *   <li>{@code Reduction}: removal of the nodes that cost nothing, for rings, trees and hubs;
 *   <li>{@code SparseElimination} in the order of a {@code Dissection}, for grids;
 *   <li>{@code Aggregation}, for nearly closed meshes and nearly separate clusters.
 * </ul>
 *
 * <p>None of them forms 1 − pᵢᵢ or a residual by subtraction, which is where a general solver loses
 * the digits of a nearly closed network.
 */
@NullMarked
package io.queuenet.internal.traffic;

import org.jspecify.annotations.NullMarked;
