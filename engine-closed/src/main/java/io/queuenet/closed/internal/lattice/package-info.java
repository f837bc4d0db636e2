/** Exact solution of several chains by a sweep over the population lattice. */
@NullMarked
package io.queuenet.closed.internal.lattice;

import org.jspecify.annotations.NullMarked;
