/** Distributions of time and their Laplace transforms. */
@NullMarked
package io.queuenet.internal.time;

import org.jspecify.annotations.NullMarked;
