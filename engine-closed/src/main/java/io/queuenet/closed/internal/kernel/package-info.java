/** The inner loops, their plain-Java twins, and the choice between those and vector code. */
@NullMarked
package io.queuenet.closed.internal.kernel;

import org.jspecify.annotations.NullMarked;
