/** Reads and writes models and results: YAML, JSON, tables and Java Modelling Tools files. */
@NullMarked
package io.queuenet.io;

import org.jspecify.annotations.NullMarked;
