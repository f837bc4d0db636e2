/** The parts of the HTML report. Text reaches the page only through {@link Markup}. */
@NullMarked
package io.queuenet.report.internal.html;

import org.jspecify.annotations.NullMarked;
