/** Queues whose solution is a formula, a recursion or an integral. */
@NullMarked
package io.queuenet.internal.queue.formula;

import org.jspecify.annotations.NullMarked;
