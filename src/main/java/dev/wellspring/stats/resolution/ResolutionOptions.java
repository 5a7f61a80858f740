package dev.wellspring.stats.resolution;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.NumberList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the caller says of how the values were recorded.
 *
 * @param search the resolution is to be found from the values
 */
public record ResolutionOptions(
        boolean search,
        @Nullable Resolution resolution,
        @Nullable Rounding rounding) {
    /** For values that were never recorded, such as those at an address. */
    public static final ResolutionOptions GENERATED = new ResolutionOptions(false, null, null);

    public static final ResolutionOptions NOTHING = new ResolutionOptions(true, null, null);

    public static final List<Parameter> PARAMETERS = List.of(
            Parameter.text(
                            "resolution",
                            "What the values were rounded to: auto, none, a step such as 0.01 or 1/60, float32, or 6 significant digits.")
                    .orElse("auto"),
            Parameter.choice(
                            "rounding",
                            "How they were rounded. auto takes the way that makes them most likely.",
                            Stream.concat(
                                            Stream.of("auto"),
                                            Stream.of(Rounding.values()).map(Rounding::id))
                                    .toArray(String[]::new))
                    .orElse("auto"));

    private static final Pattern DIGITS = Pattern.compile("([1-9]|1[0-2]) significant digits?");

    public static ResolutionOptions of(Arguments arguments) {
        String text = arguments.text("resolution").strip().toLowerCase(Locale.ROOT);
        Rounding rounding = Stream.of(Rounding.values())
                .filter(each -> each.id().equals(arguments.text("rounding")))
                .findAny()
                .orElse(null);
        Matcher digits = DIGITS.matcher(text);
        return switch (text) {
            case "auto" -> new ResolutionOptions(true, null, rounding);
            case "none" -> new ResolutionOptions(false, null, Rounding.NEAREST);
            case "float32" -> new ResolutionOptions(false, new Float32(), rounding);
            default ->
                new ResolutionOptions(
                        false,
                        digits.matches() ? new SignificantDigits(Integer.parseInt(digits.group(1))) : grid(text),
                        rounding);
        };
    }

    /** The resolution of these values. */
    public Optional<Resolution> resolve(NumberList values, Budget budget) {
        Resolution found = search ? ResolutionFinder.find(values, budget).orElse(null) : resolution;
        if (rounding == Rounding.CLOSED && !(found instanceof Grid && values.min() >= 0 && values.max() <= 1)) {
            throw new BadInputException("rounding", "can be closed only for a grid from 0 to 1. Set rounding=auto.");
        }
        return Optional.ofNullable(!search && found instanceof Grid grid ? aligned(grid, values) : found);
    }

    /** Shifts the grid's origin if all values lie off its multiples by the same amount, as class midpoints do. */
    private static Grid aligned(Grid grid, NumberList values) {
        Grid shifted = new Grid(grid.numerator(), grid.denominator(), values.min() - grid.nearest(values.min()));
        double slack = 0.01 * grid.step();
        return Math.abs(shifted.origin()) > slack
                        && LongStream.range(0, values.size()).allMatch(i -> shifted.miss(values.get(i)) <= slack)
                ? shifted
                : grid;
    }

    private static Grid grid(String text) {
        String number = text.startsWith("1/") ? text.substring(2) : text;
        double value = Numerals.isDecimal(number) || number.matches("\\d+\\^\\d+(-1)?")
                ? Numerals.real("resolution", number)
                : 0;
        if (!(value >= Parameter.MIN_SCALE && value <= Parameter.MAX_SCALE)) {
            throw new BadInputException(
                    "resolution",
                    BadInputException.quote(text)
                            + " is not auto, none, float32, a step above 0 such as 0.01 or 1/60, or the like of '6 significant digits'.");
        }
        if (text.startsWith("1/")) {
            return new Grid(1, value, 0);
        }
        BigDecimal step = BigDecimal.valueOf(value).stripTrailingZeros();
        double parts = 1 / value;
        return parts == Math.rint(parts) && Long.bitCount((long) parts) == 1
                ? new Grid(1, parts, 0)
                : new Grid(step.unscaledValue().doubleValue(), Math.pow(10, step.scale()), 0);
    }
}
