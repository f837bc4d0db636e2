/** Distributions of time: at a visit, along a path, and over all the paths of a class. */
@NullMarked
package io.queuenet.qna.internal.percentile;

import org.jspecify.annotations.NullMarked;
