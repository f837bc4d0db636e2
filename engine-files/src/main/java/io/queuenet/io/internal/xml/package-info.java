/** Reads and writes the XML that Java Modelling Tools saves. */
@NullMarked
package io.queuenet.io.internal.xml;

import org.jspecify.annotations.NullMarked;
