/** The process's surroundings: its streams, its terminal and its JVM. */
@NullMarked
package io.queuenet.cli.internal.console;

import org.jspecify.annotations.NullMarked;
