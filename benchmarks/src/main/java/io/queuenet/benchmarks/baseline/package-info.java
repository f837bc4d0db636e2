/** The textbook algorithms, written well: the yardsticks for speed, and checks on the answers. */
@NullMarked
package io.queuenet.benchmarks.baseline;

import org.jspecify.annotations.NullMarked;
