/** Whitt's Queueing Network Analyzer, which describes every flow by a rate and one SCV. */
@NullMarked
package io.queuenet.qna.internal.twomoment;

import org.jspecify.annotations.NullMarked;
