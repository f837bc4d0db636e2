/** Where the customers of each replication begin. */
@NullMarked
package io.queuenet.sim.internal.start;

import org.jspecify.annotations.NullMarked;
