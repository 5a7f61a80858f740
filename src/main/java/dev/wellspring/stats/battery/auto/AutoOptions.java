package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.discrete.UniformInteger;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.LawOptions;
import dev.wellspring.stats.runner.NullHypothesis;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the caller says of the data, which overrules what the battery finds. {@code bits} is 0 unless given. */
record AutoOptions(Suite.@Nullable Shape shape, LawOptions law, int bits, ResolutionOptions recording, Budget budget) {
    static final int LEAST_ROWS = 5;

    boolean allows(Suite.Shape other) {
        return shape == null || shape == other;
    }

    /** The range that the caller gave for whole numbers, if any. */
    Optional<IntegerRange> range(boolean signed) {
        NullHypothesis model = law.model();
        if (model.fitter() == null && model.law() instanceof UniformInteger integers) {
            return Optional.of(new IntegerRange(
                    (long) integers.least(), (long) integers.greatest() - (long) integers.least(), ""));
        }
        return bits > 0 && law.distribution() == null
                ? Optional.of(IntegerRange.ofBits(bits, signed, ""))
                : Optional.empty();
    }

    static void requireRows(long count, int least, String noun) {
        if (count < least) {
            throw new BadInputException(
                    "body",
                    "has " + count + " " + noun + ", but this battery needs at least " + least + "."
                            + (noun.equals("values")
                                    ? " A single test, such as kolmogorov-smirnov, takes fewer."
                                    : ""));
        }
    }
}
