/** Searches for the servers, arrival rate or service rate that a queue should have. */
@NullMarked
package io.queuenet.internal.queue.design;

import org.jspecify.annotations.NullMarked;
