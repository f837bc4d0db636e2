/** The files of JMVA, the analytic solver of Java Modelling Tools. */
@NullMarked
package io.queuenet.io.internal.jmt;

import org.jspecify.annotations.NullMarked;
