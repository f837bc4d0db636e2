/** One station alone: arrivals in; waits, losses and departures out. */
@NullMarked
package io.queuenet.systems.internal.station;

import org.jspecify.annotations.NullMarked;
