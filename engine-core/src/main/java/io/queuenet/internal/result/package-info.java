/** Results as flat arrays, and their assembly from what a solver computes. */
@NullMarked
package io.queuenet.internal.result;

import org.jspecify.annotations.NullMarked;
