/** Variances and percentiles of the waits and response times in a solved open network. */
@NullMarked
package io.queuenet.qna;

import org.jspecify.annotations.NullMarked;
