/** Distributions of times along journeys. */
@NullMarked
package io.queuenet.systems.internal.time;

import org.jspecify.annotations.NullMarked;
