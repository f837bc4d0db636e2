/** One replication: its event loop, stations and customers. */
@NullMarked
package io.queuenet.sim.internal.engine;

import org.jspecify.annotations.NullMarked;
