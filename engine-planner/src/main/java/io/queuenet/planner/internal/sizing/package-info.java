/** Chooses server counts: exactly where stations are independent, by search elsewhere. */
@NullMarked
package io.queuenet.planner.internal.sizing;

import org.jspecify.annotations.NullMarked;
