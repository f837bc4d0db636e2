/** Seeded networks of any size, shared by {@code qn generate}, the tests and the benchmarks. */
@NullMarked
package io.queuenet.internal.generate;

import org.jspecify.annotations.NullMarked;
