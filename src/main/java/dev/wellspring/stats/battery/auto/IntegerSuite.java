package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.CustomaryRange;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.CountChart;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.LawOptions;
import dev.wellspring.stats.runner.NullHypothesis;
import dev.wellspring.upload.body.Choices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;

/**
 * Whole numbers that should be equally likely and independent: words, dice, narrow samples, or labels.
 *
 * @param labels what each value from 0 stands for; empty for numbers
 * @param ordered false for the values of a frequency table
 */
record IntegerSuite(long[] values, IntegerRange range, List<String> labels, boolean ordered, Budget budget)
        implements Suite {
    private static final int MOST_CLASSES = 1 << 20;
    private static final int[] MODULI = {3, 4, 5, 7, 10};

    /** In a narrower range than this, the frequencies say all that the bits could. */
    private static final int FEW = 64;

    IntegerSuite {
        for (int i = 0; i < values.length; i++) {
            if (!range.holds(values[i])) {
                throw new BadInputException(
                        "body",
                        "has " + values[i] + " as value " + (i + 1) + ", which is not among the " + range.words()
                                + ". Give a range that holds it.");
            }
        }
    }

    @Override
    public Shape shape() {
        return Shape.INTEGERS;
    }

    @Override
    public long size() {
        return values.length;
    }

    @Override
    public Optional<CountChart> chart() {
        if (labels.isEmpty() && range.wordBits() >= Byte.SIZE) {
            return Optional.of(CountChart.ofBits(values, range.wordBits()));
        }
        return range.size() > CountChart.MOST_COLUMNS
                ? Optional.empty()
                : CountChart.ofClasses(
                        "How often each value occurs",
                        "value",
                        counts((int) range.size(), value -> (int) (value - range.min())),
                        this::name);
    }

    @Override
    public boolean mayBeRawNoise() {
        return labels.isEmpty() && range.wordBits() > 0 && range.wordBits() <= Short.SIZE;
    }

    @Override
    public String hypothesis() {
        return "independent and equally likely "
                + (labels.isEmpty() ? range.words() : "labels among " + Choices.list(labels));
    }

    @Override
    public String assumptions() {
        return range.assumption();
    }

    @Override
    public Reading reading() {
        return Reading.NONE.with(
                Reading.BITS_PER_VALUE, range.wordBits() > 0 && labels.isEmpty() ? range.wordBits() : null);
    }

    @Override
    public String hiddenBias(double alpha) {
        return !labels.isEmpty() || range.size() <= values.length / 5.0 || range.size() <= FEW
                ? (range.size() == 6 && labels.isEmpty() ? "a face" : labels.isEmpty() ? "one value" : "one label")
                        + " could be " + Tails.hiddenBias(values.length, 1 / range.size(), range.size(), alpha)
                : "a 1 in one bit could be "
                        + Tails.hiddenBias(values.length, 0.5, Math.log(range.size()) / Math.log(2), alpha);
    }

    @Override
    public void run(Consumer<Check> report) {
        classical().run(report);
        runOwn(report);
    }

    /** The tests beyond the classical ones. */
    void runOwn(Consumer<Check> report) {
        if (range.size() <= Math.min(MOST_CLASSES, 4.0 * values.length)) {
            FrequencyTests frequencies =
                    new FrequencyTests(counts((int) range.size(), value -> (int) (value - range.min())), this::name);
            report.accept(frequencies.mostExtreme("most-extreme-count", values.length, 1 / range.size()));
            report.accept(frequencies.absent(values.length, 1 / range.size()));
        }
        if (labels.isEmpty()) {
            ofNumbers(report);
        }
        RepeatTests repeats = new RepeatTests(values, "value", budget);
        if (range.size() >= 2.0 * values.length) {
            report.accept(repeats.duplicates(range.size(), true));
        }
        if (ordered) {
            report.accept(repeats.ofTheLast());
            repeats.replay().ifPresent(report);
        }
    }

    private void ofNumbers(Consumer<Check> report) {
        if (range.size() < 0x1p61) {
            RemainderBias.test(
                            range.span() + 1,
                            values.length,
                            first -> Arrays.stream(values)
                                    .filter(value -> value - range.min() < first)
                                    .count(),
                            first -> first == 1
                                    ? "Values of " + range.min()
                                    : "The values from " + range.min() + " to " + (range.min() + first - 1))
                    .ifPresent(report);
        }
        int words = range.wordBits();
        if (words < 2 && range.size() <= FEW) {
            // A remainder on division by an even number keeps the generator's lowest bit.
            if (ordered && range.size() > 2 && range.size() % 2 == 0) {
                new BitPlaneTests(values, 1, budget).period().ifPresent(report);
            }
            return;
        }
        int bits = words > 0 ? words : Long.SIZE - Long.numberOfLeadingZeros(range.span()) - 1;
        BitPlaneTests planes = new BitPlaneTests(values, bits, budget);
        report.accept(
                planes.balance(bit -> words > 0 ? 0.5 : range.shareOfRemainders(2L << bit, 1L << bit, 2L << bit)));
        if (ordered) {
            planes.period().ifPresent(report);
        }
        if (words > 0) {
            planes.pairs().ifPresent(report);
        }
        int low = Math.min(
                Math.min(8, bits - 2), Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.max(1, values.length / 8)));
        if (low >= 2 && range.size() > FEW) {
            report.accept(remainders("low-bits", 1 << low, "The lowest " + low + " bits are uneven"));
            List<Check> each = Arrays.stream(MODULI)
                    .filter(modulus -> values.length >= 8 * modulus)
                    .mapToObj(modulus -> remainders(
                            "remainders", modulus, "The remainders on division by " + modulus + " are uneven"))
                    .toList();
            each.stream()
                    .min(Comparator.comparingDouble(check -> check.outcome().evidence()))
                    .ifPresent(worst -> report.accept(Check.of(
                            "remainders",
                            worst.outcome().statistic(),
                            PValues.amongSeveral(worst.outcome().evidence(), each.size()),
                            worst.defect(),
                            worst.finding())));
        }
    }

    private Check remainders(String test, int modulus, String fault) {
        long[] counts = counts(modulus, value ->
                (int) (range.min() < 0 ? Math.floorMod(value, modulus) : Long.remainderUnsigned(value, modulus)));
        double[] expected = IntStream.range(0, modulus)
                .mapToDouble(r -> values.length * range.shareOfRemainders(modulus, r, r + 1L))
                .toArray();
        ChiSquareClasses classes = new ChiSquareClasses(counts, expected);
        int worst = IntStream.range(0, modulus)
                .boxed()
                .max(Comparator.comparingDouble(classes::contribution))
                .orElseThrow();
        return Check.ofCounts(
                test,
                classes,
                Check.Defect.LOW_BITS,
                () -> fault + ": " + worst + " occurs " + counts[worst] + " times, where "
                        + Check.about(expected[worst]) + " is expected.");
    }

    private long[] counts(int classes, LongToIntFunction classOf) {
        budget.reserve((long) Long.BYTES * classes);
        long[] counts = new long[classes];
        Arrays.stream(values).forEach(value -> counts[classOf.applyAsInt(value)]++);
        return counts;
    }

    private String name(int offset) {
        return labels.isEmpty() ? Long.toString(range.min() + offset) : BadInputException.quote(labels.get(offset));
    }

    /** Wide words are given to the classical tests as uniforms, from their leading bits. */
    private ClassicalTests classical() {
        NumberList list = new NumberList(budget);
        boolean wide = range.size() > 0x1p40;
        for (long value : values) {
            long offset = value - range.min();
            list.add(wide ? Math.min(Output.BELOW_ONE, (double) (offset >>> 1) * 2 / range.size()) : (double) offset);
        }
        NullHypothesis model = wide
                ? NullHypothesis.UNIFORM
                : new LawOptions(new CustomaryRange(0, range.span()).spec(), null, false).model();
        return new ClassicalTests(
                ClassicalTests.of(list, model, ResolutionOptions.GENERATED, ordered, budget)
                        .run(),
                "the uniform law on their range");
    }
}
