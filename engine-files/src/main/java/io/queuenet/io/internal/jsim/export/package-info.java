/** Writes models for JSIM, the simulator of Java Modelling Tools. */
@NullMarked
package io.queuenet.io.internal.jsim.export;

import org.jspecify.annotations.NullMarked;
