/** The files of JSIM, the simulator of Java Modelling Tools. */
@NullMarked
package io.queuenet.io.internal.jsim;

import org.jspecify.annotations.NullMarked;
