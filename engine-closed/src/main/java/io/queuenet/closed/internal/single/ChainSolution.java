package io.queuenet.closed.internal.single;

/**
 * The means of a {@link SingleChain}. The arrays are by station and belong to the caller.
 *
 * @param algorithm the one that ran, never {@link Algorithm#AUTO}
 * @param throughput cycles per unit time
 * @param waiting customers beyond the servers, with its own digits under light load
 * @param busyProbability the chance of not being empty; set only at stations with a speedup, and of
 *     length 0 if there are none
 * @param logConstant the natural logarithm of the normalizing constant G(N)
 */
public record ChainSolution(
    Algorithm algorithm,
    double throughput,
    double[] customers,
    double[] waiting,
    double[] busyProbability,
    double logConstant) {}
