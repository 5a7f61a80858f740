package dev.wellspring.stats.runner;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.discrete.UniformInteger;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Sample;
import dev.wellspring.stats.resolution.ResolutionOptions;
import java.util.Objects;

/** An upload's values, and the law that they are to be tested against. */
public record Observations(Sample values, NullHypothesis model) {
    /** {@code anyValues} says that the test needs no law, and so takes values outside [0, 1] without one. */
    public static Observations of(Dataset dataset, LawOptions law, boolean anyValues, Budget budget) {
        if (dataset.areCounts()) {
            throw new BadInputException("observed", "counts are only for the chi-square test. Send values instead.");
        }
        NumberList values = dataset.values();
        Law named = law.withoutDropBits().model().law();
        if (named instanceof UniformInteger
                && !law.fit()
                && law.dropBits() != null
                && Long.bitCount((long) (named.greatest() - named.least() + 1)) == 1
                && values.min() >= named.least()
                && values.max() <= named.greatest()
                && values.areWhole()) {
            return ofWords(
                    dataset,
                    (long) named.least(),
                    Long.numberOfTrailingZeros((long) (named.greatest() - named.least() + 1)),
                    law.dropBits(),
                    budget);
        }
        if (law.distribution() != null || (anyValues && law.dropBits() == null)) {
            return new Observations(values, law.model());
        }
        int width = dataset.width();
        if (width == 0
                && Math.max(-values.min(), values.max()) > 0x1p53
                && values.min() >= -0x1p63
                && values.max() <= (values.min() < 0 ? 0x1p63 : 0x1p64)
                && values.areWhole()) {
            boolean signed = values.min() < 0;
            int bits = Math.min(Long.SIZE, Math.getExponent(Math.max(-values.min(), values.max())) + (signed ? 2 : 1));
            dataset.warnings()
                    .add(
                            "The integers were assumed to be " + (signed ? "signed " : "") + bits
                                    + "-bit words. These tests see their leading bits; set dropBits for the others, or use the battery auto.");
            return ofWords(
                    dataset, signed ? -1L << bits - 1 : 0, bits, Objects.requireNonNullElse(law.dropBits(), 0), budget);
        }
        if (width > Integer.SIZE || (width > 0 && law.dropBits() != null)) {
            return ofWords(dataset, 0, width, Objects.requireNonNullElse(law.dropBits(), 0), budget);
        }
        if (width == 0) {
            dataset.requireUniforms();
        }
        return new Observations(dataset.values(), law.modelOfWords(width));
    }

    /** The low bits of words, as uniforms if there are many of them and otherwise as equally likely integers. */
    private static Observations ofWords(Dataset words, long least, int width, int dropped, Budget budget) {
        int left = width - dropped;
        if (left < 1) {
            throw new BadInputException("dropBits", "leaves none of the " + width + " bits that the values have.");
        }
        NumberList values = new NumberList(budget);
        for (long i = 0; i < words.values().size(); i++) {
            long leading = words.integer(i) - least << Long.SIZE - left;
            values.add(left > Integer.SIZE ? Output.uniformOfWord(leading) : (double) (leading >>> Long.SIZE - left));
        }
        return new Observations(
                values, left > Integer.SIZE ? NullHypothesis.UNIFORM : LawOptions.NONE.modelOfWords(left));
    }

    public TestRunner runner(ResolutionOptions recording, Budget budget) {
        return new TestRunner(values, model, recording, "body", budget);
    }
}
