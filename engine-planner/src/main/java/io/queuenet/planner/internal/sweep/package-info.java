/** Scenarios, made on demand, solved in parallel and handed out in order. */
@NullMarked
package io.queuenet.planner.internal.sweep;

import org.jspecify.annotations.NullMarked;
