/**
 * The model as flat arrays, which solvers read in place and never write.
 *
 * <p>A <em>stop</em> is one class at one station. Service times, arrivals, visits and routing are
 * all indexed by stop, so many classes that each visit few stations stay small, and class switching
 * is ordinary routing. A <em>chain</em> is a set of classes joined by switches.
 */
@NullMarked
package io.queuenet.internal.model;

import org.jspecify.annotations.NullMarked;
