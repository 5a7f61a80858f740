package dev.wellspring.stats.runner;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.BitStream;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.test.FarTails;
import java.util.PrimitiveIterator;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** The bits that values really have, for a battery of bit tests. */
public final class ValueBits extends BitStream {
    /** A value that is finer than this gives a whole word, as it stands. */
    private static final double FINE = 0x1p-33;

    /** Keeps a value off the very ends of its cell, where a rounding error could carry it into the next. */
    private static final double PLACES = 1 << 11;

    private final LongSupplier next;
    private final int width;
    private final TestNotes notes;
    private long left;

    private ValueBits(LongSupplier next, long count, int width, TestNotes notes) {
        this.next = next;
        this.width = width;
        this.notes = notes;
        left = count;
        notes.note(Reading.BITS_PER_VALUE, width);
    }

    /** Integers of a known width give their own bits. {@code wanted} is 0 unless the caller says how many to take. */
    public static ValueBits of(
            Dataset dataset, NullHypothesis model, ResolutionOptions stated, int wanted, Budget budget) {
        NumberList values = dataset.values();
        PrimitiveIterator.OfLong positions = LongStream.range(0, values.size()).iterator();
        if (model.spec() == null && (dataset.width() > 0 || (values.min() < values.max() && values.areWhole()))) {
            IntegerWidth width = IntegerWidth.of(dataset, wanted);
            return new ValueBits(
                    () -> dataset.integer(positions.nextLong()) >> width.dropped(),
                    values.size(),
                    width.taken(),
                    TestNotes.none());
        }
        if (model.spec() == null) {
            dataset.requireUniforms();
        }
        Interpretation reading = Interpretation.of(values, model, stated, FINE, budget);
        TestNotes notes = new TestNotes(reading.spec(), values.size());
        notes.describe(reading, values, reading.spread());
        return of(() -> values.get(positions.nextLong()), values.size(), reading, wanted, notes);
    }

    /** Values that are made as they are needed, without end. */
    public static ValueBits of(DoubleSupplier values, NullHypothesis model) {
        return of(
                values,
                Long.MAX_VALUE,
                new Interpretation(model.spec(), model.law(), null, 0, false, false, null),
                0,
                new TestNotes(model.spec(), 1L << 32));
    }

    /** Each value is spread over its cell, and gives as many leading bits as the widest cell leaves to the data. */
    private static ValueBits of(
            DoubleSupplier values, long count, Interpretation reading, int wanted, TestNotes notes) {
        boolean coarse =
                reading.spread() || reading.law().isDiscrete() || reading.law().isMixed();
        double widest = coarse ? reading.cells().widths().getMax() : 0;
        int had = widest == 0 ? 53 : Math.max(1, Math.getExponent((1 + 1e-5) / widest));
        if (wanted > had) {
            throw new BadInputException(
                    "bitsPerValue",
                    "is more than these values have. Set bitsPerValue=" + had
                            + (coarse && !reading.law().isDiscrete()
                                    ? ", or resolution=none to take them as exact."
                                    : "."));
        }
        int width = wanted > 0 ? wanted : Math.min(Integer.SIZE, had);
        ProbabilityTransform transform = new ProbabilityTransform(
                reading.cells(),
                coarse ? ProbabilityTransform.Place.SPREAD : ProbabilityTransform.Place.AS_GIVEN,
                notes.anomalies(),
                new FarTails());
        DistributionalTransform spreader = new DistributionalTransform();
        return new ValueBits(
                () -> {
                    double x = values.getAsDouble();
                    double u = transform.at(x, (Math.floor(spreader.place(x) * PLACES) + 0.5) / PLACES);
                    return (long) Math.scalb(Math.min(u, Output.BELOW_ONE), width);
                },
                count,
                width,
                notes);
    }

    public TestNotes notes() {
        return notes;
    }

    public int width() {
        return width;
    }

    /** A whole word goes in as /v1/bytes has it, low byte first. */
    @Override
    protected boolean advance() {
        if (left == 0) {
            return false;
        }
        left--;
        long value = next.getAsLong();
        if (width % Integer.SIZE == 0) {
            putLittleEndian(value, width / Byte.SIZE);
        } else if (width < Integer.SIZE) {
            put(value, width);
        } else {
            put(value >>> Integer.SIZE, width - Integer.SIZE);
            put(value, Integer.SIZE);
        }
        return true;
    }
}
