/** Finds how far a load can grow. */
@NullMarked
package io.queuenet.planner.internal.headroom;

import org.jspecify.annotations.NullMarked;
