/** Numerical tools that know nothing of queues: extended range, iterations and searches. */
@NullMarked
package io.queuenet.internal.numeric;

import org.jspecify.annotations.NullMarked;
