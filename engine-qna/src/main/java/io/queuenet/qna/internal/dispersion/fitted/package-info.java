/** Everything in the dispersion method that was fitted to simulations. */
@NullMarked
package io.queuenet.qna.internal.dispersion.fitted;

import org.jspecify.annotations.NullMarked;
