package io.queuenet.benchmarks.suite;

/**
 * The median time of one job.
 *
 * @param bytes allocated per solve; 0 if unknown
 */
record Timing(double seconds, double bytes) {}
