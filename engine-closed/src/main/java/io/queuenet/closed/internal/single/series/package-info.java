/** Power series with non-negative coefficients of any magnitude, and their products. */
@NullMarked
package io.queuenet.closed.internal.single.series;

import org.jspecify.annotations.NullMarked;
