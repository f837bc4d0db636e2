/** Results as JSON, CSV, a terminal table or a self-contained HTML page. */
@NullMarked
package io.queuenet.report;

import org.jspecify.annotations.NullMarked;
