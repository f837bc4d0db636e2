/** Open product-form networks. */
@NullMarked
package io.queuenet.internal.open;

import org.jspecify.annotations.NullMarked;
