/** Methods that describe each flow by its variability on every time scale. */
@NullMarked
package io.queuenet.qna.internal.dispersion;

import org.jspecify.annotations.NullMarked;
