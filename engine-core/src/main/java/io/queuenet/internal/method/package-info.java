/** What every method of solution implements, and all that the planner knows of one. */
@NullMarked
package io.queuenet.internal.method;

import org.jspecify.annotations.NullMarked;
