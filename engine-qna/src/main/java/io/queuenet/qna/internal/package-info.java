/** What the methods for general open networks share: one merged class in, a result out. */
@NullMarked
package io.queuenet.qna.internal;

import org.jspecify.annotations.NullMarked;
