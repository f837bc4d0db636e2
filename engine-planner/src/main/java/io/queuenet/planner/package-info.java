/**
 * The front door. {@link io.queuenet.planner.Solver} solves a network; the other types ask what if,
 * how many servers, how far the load can grow and what matters most.
 */
@NullMarked
package io.queuenet.planner;

import org.jspecify.annotations.NullMarked;
