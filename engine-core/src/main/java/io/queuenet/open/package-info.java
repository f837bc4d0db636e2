/**
 * What a result's means do not tell: a network's {@linkplain io.queuenet.open.Traffic flows} on
 * their own, and the {@linkplain io.queuenet.open.OpenAnalysis state probabilities and journey
 * times} of an open product-form network.
 */
@NullMarked
package io.queuenet.open;

import org.jspecify.annotations.NullMarked;
