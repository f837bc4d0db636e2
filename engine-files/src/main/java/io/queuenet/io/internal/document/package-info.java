/** The model file, in YAML and JSON. */
@NullMarked
package io.queuenet.io.internal.document;

import org.jspecify.annotations.NullMarked;
