package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.resolution.Grid;
import dev.wellspring.stats.resolution.ProbabilityCells;
import dev.wellspring.stats.resolution.Recording;
import dev.wellspring.stats.resolution.Resolution;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.resolution.Rounding;
import dev.wellspring.stats.runner.NullHypothesis;
import dev.wellspring.stats.runner.TestNotes;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Uniforms, or values that should follow a stated law. */
final class RealSuite implements Suite {
    /** Values with all their digits are taken to have no more than this many, which errs towards passing. */
    private static final double MOST_VALUES = 1e12;

    private static final int LAST_BITS = 8;

    private final NumberList values;
    private final NullHypothesis model;
    /** A float has 2^24 values, and no usual way of printing one gives fewer than this by accident. */
    private static final double COARSE = 0x1p17;

    private final @Nullable Resolution resolution;
    private final ClassicalTests classical;
    private final boolean ordered;
    private final Budget budget;

    RealSuite(NumberList values, NullHypothesis model, ResolutionOptions recording, boolean ordered, Budget budget) {
        this.values = values;
        this.model = model;
        this.ordered = ordered;
        this.budget = budget;
        resolution = recording.resolve(values, budget).orElse(null);
        classical = ClassicalTests.of(values, model, recording, ordered, budget);
    }

    @Override
    public Shape shape() {
        return model.isDiscrete() ? Shape.INTEGERS : Shape.REALS;
    }

    @Override
    public long size() {
        return values.size();
    }

    @Override
    public String hypothesis() {
        return "independent, and "
                + (model.spec() == null ? "uniform on [0, 1]" : "distributed as " + notes().distribution());
    }

    @Override
    public String assumptions() {
        return resolution == null || possibleValues() == 0 || possibleValues() > COARSE
                ? ""
                : " They are only as fine as " + resolution.words()
                        + ". That was assumed to be how they were recorded; if the generator itself is so coarse, that is a defect.";
    }

    @Override
    public TestNotes notes() {
        return classical.run().notes();
    }

    @Override
    public String hiddenBias(double alpha) {
        return "the lower half of the values could be " + Tails.hiddenBias((double) values.size(), 0.5, 1, alpha);
    }

    @Override
    public void run(Consumer<Check> report) {
        classical.run(report);
        budget.reserve(Long.BYTES * values.size());
        RepeatTests repeats = new RepeatTests(keys(), "value", budget);
        if (possibleValues() >= 2.0 * (double) values.size()) {
            report.accept(repeats.duplicates(possibleValues(), false));
        }
        if (ordered) {
            report.accept(repeats.ofTheLast());
            repeats.replay().ifPresent(report);
        }
        lastBits().ifPresent(report);
    }

    long[] keys() {
        return LongStream.range(0, values.size())
                .map(i -> Double.doubleToLongBits(values.get(i) + 0.0))
                .toArray();
    }

    /** The number of equally likely values that would tie as often as these should; 0 where the law is not known. */
    double possibleValues() {
        if (model.fitter() != null || model.isDiscrete() || model.law().isMixed()) {
            return 0;
        }
        Resolution recorded = resolution;
        return recorded == null
                ? MOST_VALUES
                : Math.min(
                        MOST_VALUES,
                        0.9
                                / new ProbabilityCells(model.law(), new Recording(recorded, Rounding.NEAREST))
                                        .widths()
                                        .getAverage());
    }

    /** A uniform is an integer over a constant, and the integer's low bits can be had back unless decimals have rounded them. */
    private Optional<Check> lastBits() {
        boolean binary = resolution instanceof Grid grid
                && grid.numerator() == 1
                && grid.denominator() > 1 << 14
                && Math.log10(grid.denominator()) % 1 != 0;
        if (model.spec() != null || !ordered || !(binary || resolution == null)) {
            return Optional.empty();
        }
        double scale = resolution instanceof Grid grid ? grid.denominator() : 0x1p40;
        long[] words = LongStream.range(0, values.size())
                .map(i -> (long) (binary ? Math.rint(values.get(i) * scale) : values.get(i) * scale))
                .toArray();
        BitPlaneTests planes = new BitPlaneTests(words, LAST_BITS, budget);
        List<Check> both = Stream.concat(Stream.of(planes.balance(bit -> 0.5)), planes.period().stream())
                .toList();
        Check worst = Collections.min(
                both, Comparator.comparingDouble(check -> check.outcome().evidence()));
        return Optional.of(Check.of(
                        "last-bits",
                        worst.outcome().statistic(),
                        PValues.amongSeveral(worst.outcome().evidence(), both.size()),
                        worst.defect(),
                        worst.finding())
                .within("", "With each value multiplied by " + Numerals.show(BigInteger.valueOf((long) scale)) + ", "));
    }
}
