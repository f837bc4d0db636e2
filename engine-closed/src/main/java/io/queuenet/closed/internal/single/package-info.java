/** Exact solvers for one closed chain, on arrays. */
@NullMarked
package io.queuenet.closed.internal.single;

import org.jspecify.annotations.NullMarked;
