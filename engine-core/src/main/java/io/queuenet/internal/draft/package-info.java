/** A model under construction, and the checks that turn it into a flat network. */
@NullMarked
package io.queuenet.internal.draft;

import org.jspecify.annotations.NullMarked;
