/** An exact solver for sharing servers among independent M/M/c queues. */
@NullMarked
package io.queuenet.planner.internal.knapsack;

import org.jspecify.annotations.NullMarked;
