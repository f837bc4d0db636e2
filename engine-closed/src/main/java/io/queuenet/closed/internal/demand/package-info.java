/** Closed chains as demands on queues, which is all that product form depends on. */
@NullMarked
package io.queuenet.closed.internal.demand;

import org.jspecify.annotations.NullMarked;
