/** The front door for networks with closed chains: method choice and result assembly. */
@NullMarked
package io.queuenet.closed.internal;

import org.jspecify.annotations.NullMarked;
