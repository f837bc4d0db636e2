/** Discrete-event simulation of any network, with confidence intervals. */
@NullMarked
package io.queuenet.sim;

import org.jspecify.annotations.NullMarked;
