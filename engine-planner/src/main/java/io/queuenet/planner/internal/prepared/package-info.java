/** Solves a changed network without redoing what still holds. */
@NullMarked
package io.queuenet.planner.internal.prepared;

import org.jspecify.annotations.NullMarked;
