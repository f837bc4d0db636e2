/** Warm-up removal, confidence intervals and histograms. */
@NullMarked
package io.queuenet.sim.internal.statistics;

import org.jspecify.annotations.NullMarked;
