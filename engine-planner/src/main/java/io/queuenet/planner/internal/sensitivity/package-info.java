/** Derivatives of response time and throughput, and the gain from one more server. */
@NullMarked
package io.queuenet.planner.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
