/** Variances in a sparse linear system driven by independent noise, in about linear time. */
@NullMarked
package io.queuenet.qna.internal.dispersion.linear;

import org.jspecify.annotations.NullMarked;
