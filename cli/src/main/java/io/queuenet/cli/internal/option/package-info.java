/** The groups of options that several commands share. */
@NullMarked
package io.queuenet.cli.internal.option;

import org.jspecify.annotations.NullMarked;
