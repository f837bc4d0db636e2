package io.queuenet.io.internal.table;

import io.queuenet.io.internal.text.Source;
import java.util.Optional;
import java.util.OptionalInt;

/** What is given beside a table of stations. */
public record TableOptions(
    Optional<Source> routing, OptionalInt population, Optional<String> thinkTime) {}
