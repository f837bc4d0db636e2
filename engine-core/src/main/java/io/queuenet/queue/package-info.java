/** Single queues in Kendall's notation. Start at {@link io.queuenet.queue.SingleQueue}. */
@NullMarked
package io.queuenet.queue;

import org.jspecify.annotations.NullMarked;
