/** Which workloads are compared with which baselines, and the running and reporting of them. */
@NullMarked
package io.queuenet.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
