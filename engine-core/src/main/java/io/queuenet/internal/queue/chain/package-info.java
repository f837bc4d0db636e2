/** Queues solved as Markov chains, at a cost that does not grow with the buffer or the load. */
@NullMarked
package io.queuenet.internal.queue.chain;

import org.jspecify.annotations.NullMarked;
