/** Measures queuenet's speed and accuracy. Nothing here is API. */
@NullMarked
package io.queuenet.benchmarks;

import org.jspecify.annotations.NullMarked;
