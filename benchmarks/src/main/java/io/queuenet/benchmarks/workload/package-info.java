/** What is timed: an action on a generated model, whose answer is checked first. */
@NullMarked
package io.queuenet.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
