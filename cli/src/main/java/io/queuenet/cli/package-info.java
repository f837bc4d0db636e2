/** The entry point of the {@code qn} command. */
@NullMarked
package io.queuenet.cli;

import org.jspecify.annotations.NullMarked;
