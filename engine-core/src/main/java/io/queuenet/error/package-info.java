/** The typed errors that every queuenet module throws in place of a wrong number. */
@NullMarked
package io.queuenet.error;

import org.jspecify.annotations.NullMarked;
