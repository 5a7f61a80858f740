package dev.wellspring.core.generator;

import java.math.BigInteger;

/** Holds the fixed facts about an algorithm, so that its own class is left with the arithmetic. */
public abstract class NamedAlgorithm implements Algorithm {
    private final String spec;
    private final Output output;
    private final Seeding seeding;
    private final Spacings spacings;
    private final BigInteger longest;

    protected NamedAlgorithm(String spec, Output output, Seeding seeding, Spacings spacings, BigInteger longest) {
        this.spec = spec;
        this.output = output;
        this.seeding = seeding;
        this.spacings = spacings;
        this.longest = longest;
    }

    @Override
    public final String spec() {
        return spec;
    }

    @Override
    public final Output output() {
        return output;
    }

    @Override
    public final Seeding seeding() {
        return seeding;
    }

    @Override
    public final Spacings spacings() {
        return spacings;
    }

    @Override
    public final BigInteger longest() {
        return longest;
    }
}
