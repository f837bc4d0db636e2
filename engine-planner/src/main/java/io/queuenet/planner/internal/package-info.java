/** The choice of method, and the workings of the planning questions. */
@NullMarked
package io.queuenet.planner.internal;

import org.jspecify.annotations.NullMarked;
