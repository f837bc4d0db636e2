/** What all formats share: bytes, encodings, numbers, units, limits and error reports. */
@NullMarked
package io.queuenet.io.internal.text;

import org.jspecify.annotations.NullMarked;
