/** How variable the flows between stations are. */
@NullMarked
package io.queuenet.systems.internal.variability;

import org.jspecify.annotations.NullMarked;
