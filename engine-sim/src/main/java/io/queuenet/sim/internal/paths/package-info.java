/** Routing, routes and visits as one graph that customers walk; shared by all replications. */
@NullMarked
package io.queuenet.sim.internal.paths;

import org.jspecify.annotations.NullMarked;
