/** Kernels on the Vector API. They are loaded by name, so nothing else links to that module. */
@NullMarked
package io.queuenet.closed.internal.simd;

import org.jspecify.annotations.NullMarked;
