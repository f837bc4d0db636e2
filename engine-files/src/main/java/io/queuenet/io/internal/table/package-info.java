/** Models as spreadsheet tables: one of stations, and one of routing. */
@NullMarked
package io.queuenet.io.internal.table;

import org.jspecify.annotations.NullMarked;
