/** JSON, CSV and terminal output, and how a result is laid out in each. */
@NullMarked
package io.queuenet.report.internal.output;

import org.jspecify.annotations.NullMarked;
