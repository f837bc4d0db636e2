/** The traffic equations: sparse linear systems solved to the relative accuracy of every entry. */
@NullMarked
package io.queuenet.internal.traffic;

import org.jspecify.annotations.NullMarked;
