/** Random general open networks, and the fitting of the dispersion method's constants on them. */
@NullMarked
package io.queuenet.benchmarks.study.general;

import org.jspecify.annotations.NullMarked;
