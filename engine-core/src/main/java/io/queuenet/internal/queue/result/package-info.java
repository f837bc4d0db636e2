/** The means and distributions of a solved queue. */
@NullMarked
package io.queuenet.internal.queue.result;

import org.jspecify.annotations.NullMarked;
