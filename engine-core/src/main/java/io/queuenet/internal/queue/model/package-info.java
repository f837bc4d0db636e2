/** The checked description of a single queue. */
@NullMarked
package io.queuenet.internal.queue.model;

import org.jspecify.annotations.NullMarked;
