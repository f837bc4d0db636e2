/** Runs replications until a stop is reached, and assembles their result. */
@NullMarked
package io.queuenet.sim.internal;

import org.jspecify.annotations.NullMarked;
