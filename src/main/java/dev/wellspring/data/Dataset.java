package dev.wellspring.data;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** An upload as numbers, with an account of how they were read. */
public final class Dataset {
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{16,20}");

    private final NumberList values;

    private final List<String> warnings = new ArrayList<>();

    /** What a double loses of each integer past 2^53. It ends at the last such integer. */
    private final NumberList remainders;

    private Reading reading;
    private @Nullable String firstOutside;
    private boolean areCounts;
    private @Nullable NumberList expected;
    private int width;
    private long columns = 1;

    public Dataset(String format, Budget budget) {

        values = new NumberList(budget);
        remainders = new NumberList(budget);
        reading = Reading.of(format);
    }

    public NumberList values() {
        return values;
    }

    public Reading reading() {
        return reading;
    }

    /** States one more fact about how it was read. */
    public <T> void note(Reading.Key<T> key, @Nullable T value) {
        reading = reading.with(key, value);
    }

    public void note(Reading more) {
        reading = reading.and(more);
    }

    /** Everything that was passed over or might have been meant otherwise. */
    public List<String> warnings() {
        return warnings;
    }

    /** Refuses a value that cannot be tested. {@code where} gives its place and its text, and is seldom asked. */
    public void add(double value, Supplier<String> where) {
        if (!(value >= 0 && value <= 1)) {
            if (!Double.isFinite(value)) {
                throw new BadInputException("body", where.get() + " is not a finite number.");
            }
            firstOutside = firstOutside == null ? where.get() : firstOutside;
        }
        values.add(value);
    }

    /** A value that is known by its position alone. */
    public void add(double value) {
        if ((value >= 0 && value <= 1) || (firstOutside != null && Double.isFinite(value))) {
            values.add(value);
            return;
        }
        add(value, () -> "value " + (values.size() + 1) + ", " + Numerals.show(value) + ",");
    }

    /** A value with the text that it was read from, which may have more digits than a double. */
    public void add(double value, String text, long line) {
        add(value, () -> "line " + line + ": " + BadInputException.quote(text));
        keepDigits(value, () -> text);
    }

    /** Keeps the low bits of the latest value, if it is an integer of up to 64 bits. */
    public void keepDigits(double value, Supplier<String> text) {
        if (Math.abs(value) >= 0x1p53 && INTEGER.matcher(text.get()).matches()) {
            keepLowBits(new BigInteger(text.get()).longValue());
        }
    }

    public void addInteger(long value, boolean unsigned) {
        add(unsigned && value < 0 ? (double) (value >>> 1) * 2 : (double) value);
        if (Math.abs((double) value) >= 0x1p53 || (unsigned && value < 0)) {
            keepLowBits(value);
        }
    }

    /** The low 64 bits of a whole value. */
    public long integer(long index) {
        return wrap(values.get(index)) + (index < remainders.size() ? (long) remainders.get(index) : 0);
    }

    /** Refuses values outside [0, 1], with a law that they might follow instead. */
    public void requireUniforms() {
        if (firstOutside != null) {
            boolean integers = values.areWhole() && Math.max(-values.min(), values.max()) <= Parameter.MAX_EXACT;
            throw new BadInputException(
                    "body",
                    firstOutside + " is outside [0, 1]. If the data follow another law, name it, as in distribution="
                            + (integers
                                    ? "integer(min=" + Numerals.show(values.min()) + ",max="
                                            + Numerals.show(values.max()) + ")"
                                    : "normal(mean=10,sd=2)")
                            + ".");
        }
    }

    /** The values are unsigned integers of this many bits; 0 if the file does not say. */
    public int width() {
        return width;
    }

    public void setWidth(int bits) {
        width = bits;
    }

    /** How many values each row had, where a whole grid was read row by row; otherwise 1. */
    public long columns() {
        return columns;
    }

    public void setColumns(long count) {
        columns = Math.max(1, count);
    }

    /** The values at some positions, with the same account of how they were read. */
    public Dataset only(LongPredicate position, Budget budget) {
        Dataset some = new Dataset("", budget);
        some.reading = reading;
        some.warnings.addAll(warnings);
        LongStream.range(0, values.size()).filter(position).forEach(i -> {
            some.add(values.get(i));
            some.keepDigits(values.get(i), () -> Long.toString(integer(i)));
        });
        return some;
    }

    /** Whether the values are the observed counts of a chi-square test. */
    public boolean areCounts() {
        return areCounts;
    }

    public @Nullable NumberList expected() {
        return expected;
    }

    public void markAsCounts(@Nullable NumberList expectedCounts) {
        areCounts = true;
        expected = expectedCounts;
    }

    private void keepLowBits(long exact) {
        while (remainders.size() < values.size() - 1) {
            remainders.add(0);
        }
        remainders.add((double) (exact - wrap(values.get(values.size() - 1))));
    }

    private static long wrap(double whole) {
        return (long) (whole >= 0x1p63 ? whole - 0x1p64 : whole);
    }
}
