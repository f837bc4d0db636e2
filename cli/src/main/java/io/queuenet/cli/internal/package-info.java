/** Finds the command that the arguments name, runs it, and turns its failure into a status. */
@NullMarked
package io.queuenet.cli.internal;

import org.jspecify.annotations.NullMarked;
