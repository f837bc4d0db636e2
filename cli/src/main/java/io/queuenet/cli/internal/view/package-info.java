/** How each command's answer looks as JSON, as CSV and on a terminal. */
@NullMarked
package io.queuenet.cli.internal.view;

import org.jspecify.annotations.NullMarked;
