/**
 * The immutable model of a network, built {@linkplain io.queuenet.model.Network#builder() by name}
 * or {@linkplain io.queuenet.model.Network#fromArrays(double[]) from arrays}.
 */
@NullMarked
package io.queuenet.model;

import org.jspecify.annotations.NullMarked;
