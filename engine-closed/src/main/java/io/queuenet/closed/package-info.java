/** Closed networks beyond their means: distributions, throughput curves and bounds. */
@NullMarked
package io.queuenet.closed;

import org.jspecify.annotations.NullMarked;
