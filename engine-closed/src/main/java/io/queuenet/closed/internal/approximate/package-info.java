/** Approximate mean value analysis: Schweitzer's method and Linearizer. */
@NullMarked
package io.queuenet.closed.internal.approximate;

import org.jspecify.annotations.NullMarked;
