/** Formulas for single queues. */
@NullMarked
package io.queuenet.internal.queue;

import org.jspecify.annotations.NullMarked;
