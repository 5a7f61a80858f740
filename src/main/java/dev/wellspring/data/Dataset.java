package dev.wellspring.data;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** An upload as numbers, with an account of how they were read. */
public final class Dataset {
    private static final Pattern LONG_INTEGER = Pattern.compile("[+-]?\\d{16,20}");

    private final NumberList values;
    private final List<String> warnings = new ArrayList<>();
    private Reading reading = Reading.NONE;
    private LongFunction<String> placeOf;
    private boolean hasOutside;
    private @Nullable Counts counts;
    private int width;
    private long columns = 1;

    /**
     * Says that the values are the observed counts of classes.
     *
     * @param labels the value that each class stands for, where the table gives them
     */
    public record Counts(
            @Nullable NumberList expected, @Nullable NumberList labels) {}

    /** One that a format fills. Until missing values have been settled, NaN stands for them. */
    public Dataset(String format, Budget budget) {
        values = new NumberList(budget);
        placeOf = this::byPosition;
        reading = Reading.of(format);
    }

    /** {@code placeOf} names the value at an index. It is asked only about the first that is outside [0, 1]. */
    public Dataset(NumberList values, LongFunction<String> placeOf) {
        this.values = values;
        this.placeOf = placeOf;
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

    /** Adds a value that is known by its position alone. */
    public void add(double value) {
        values.add(value);
        if (Double.isInfinite(value)) {
            throw new BadInputException("body", byPosition(values.size() - 1) + " is not a finite number.");
        }
    }

    /** Adds a value with the text that it was read from, which may have more digits than a double. */
    public void add(double value, String text, long line) {
        if (Double.isInfinite(value)) {
            throw new BadInputException("body", new CellPlace(line, text) + " is not a finite number.");
        }
        if (!hasOutside && (value < 0 || value > 1)) {
            hasOutside = true;
            placeOf = index -> new CellPlace(line, text).toString();
        }
        if (Math.abs(value) >= 0x1p53 && LONG_INTEGER.matcher(text).matches()) {
            values.addExact(value, new BigInteger(text).longValue());
        } else {
            values.add(value);
        }
    }

    public void addInteger(long value, boolean unsigned) {
        values.addExact(unsigned && value < 0 ? (double) (value >>> 1) * 2 : (double) value, value);
    }

    /** The low 64 bits of a whole value. */
    public long integer(long index) {
        return values.integer(index);
    }

    /** Refuses values outside [0, 1], and offers laws that they might follow instead. */
    public void requireUniforms() {
        if (values.min() < 0 || values.max() > 1) {
            long first = LongStream.range(0, values.size())
                    .filter(i -> values.get(i) < 0 || values.get(i) > 1)
                    .findFirst()
                    .orElseThrow();
            throw new UnsettledInputException(
                    "body",
                    placeOf.apply(first)
                            + " is outside [0, 1]. If the data follow another law, name it in distribution.",
                    LawOffers.forValues(values));
        }
    }

    /** Refuses a frequency table, for work that looks at the order of the values. */
    public void requireOrder(String work) {
        if (!isOrdered()) {
            throw new BadInputException(
                    "weights",
                    "makes a frequency table, which has no order, but " + work
                            + " looks at the order of the values. Use chi-square, the battery basic or a fit, or send the values as they came.");
        }
    }

    public boolean isOrdered() {
        return reading.get(Reading.ORDERED).orElse(true);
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

    /** Null unless the values are the observed counts of a chi-square test. */
    public @Nullable Counts counts() {
        return counts;
    }

    public boolean areCounts() {
        return counts != null;
    }

    public void markAsCounts(Counts classes) {
        counts = classes;
    }

    private String byPosition(long index) {
        return "value " + (index + 1) + ", " + Numerals.show(values.get(index)) + ",";
    }
}
