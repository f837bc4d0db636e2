/** One class for each command: its options, and the calls that it makes. */
@NullMarked
package io.queuenet.cli.internal.command;

import org.jspecify.annotations.NullMarked;
