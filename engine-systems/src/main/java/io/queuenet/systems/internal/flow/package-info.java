/** Journeys through stations and operations, and the flows that losses leave in them. */
@NullMarked
package io.queuenet.systems.internal.flow;

import org.jspecify.annotations.NullMarked;
