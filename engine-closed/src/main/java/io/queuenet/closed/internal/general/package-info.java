/** Approximate mean value analysis of closed and mixed networks without product form. */
@NullMarked
package io.queuenet.closed.internal.general;

import org.jspecify.annotations.NullMarked;
