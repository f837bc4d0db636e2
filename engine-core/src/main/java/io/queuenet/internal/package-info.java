/** Shared by queuenet's modules. Nothing here or below is API: any release may change it. */
@NullMarked
package io.queuenet.internal;

import org.jspecify.annotations.NullMarked;
