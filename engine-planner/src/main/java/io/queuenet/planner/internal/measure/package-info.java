/** The figures that planning questions are about, and what it costs to compute them. */
@NullMarked
package io.queuenet.planner.internal.measure;

import org.jspecify.annotations.NullMarked;
