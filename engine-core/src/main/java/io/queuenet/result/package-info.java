/** The immutable result that every method gives, read by name or as arrays. */
@NullMarked
package io.queuenet.result;

import org.jspecify.annotations.NullMarked;
