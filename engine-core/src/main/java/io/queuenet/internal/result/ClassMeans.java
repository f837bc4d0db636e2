package io.queuenet.internal.result;

import io.queuenet.result.ClassResult;

/** The one implementation of {@link ClassResult}. */
public record ClassMeans(String name, double throughput, double responseTime, double customers)
    implements ClassResult {}
