/** The decomposition method, which ties the layers below together. */
@NullMarked
package io.queuenet.systems.internal;

import org.jspecify.annotations.NullMarked;
