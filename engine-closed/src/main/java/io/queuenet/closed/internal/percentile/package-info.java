/**
 * Estimates what a closed result's means leave out: how times spread, and how they answer to load.
 */
@NullMarked
package io.queuenet.closed.internal.percentile;

import org.jspecify.annotations.NullMarked;
