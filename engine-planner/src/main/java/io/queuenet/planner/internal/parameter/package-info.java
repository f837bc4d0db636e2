/** The numbers of a model, named by path, and copies of a model with some of them changed. */
@NullMarked
package io.queuenet.planner.internal.parameter;

import org.jspecify.annotations.NullMarked;
