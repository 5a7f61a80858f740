package dev.wellspring.upload.cell;

import dev.wellspring.data.Column;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Unit;
import dev.wellspring.upload.body.NumberSyntax;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lengths of time and times of day: 1:06:15, PT1H6M, 90 s or 1h 6m.
 *
 * @param minutesFirst a time with one colon is m:ss, and not h:mm
 */
public record DurationType(boolean minutesFirst, NumberSyntax syntax) implements CellType {
    private static final Pattern CLOCK = Pattern.compile(
            "(?<minus>-)?(?:(?<days>\\d{1,6})(?: days?,? |d ?|[.-](?=\\d\\d:\\d\\d:)))?"
                    + "(?<a>\\d{1,6}):(?<b>[0-5]\\d)(?::(?<c>[0-5]\\d))?(?:[.,](?<fraction>\\d{1,9}+))?(?:\\h?(?<half>[ap])\\.?m\\b\\.?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern TERM = Pattern.compile("(\\d[\\d.,]*+|\\.\\d++)\\h?(\\p{L}{1,12}+)\\.?,?\\h?");
    private static final Map<String, Double> MICROS = micros();
    private static final int LONGEST = 48;

    /** Where a time with colons that starts at {@code from} ends; {@code from} if none starts there. */
    public static int endOfClock(String line, int from) {
        Matcher clock = CLOCK.matcher(line).region(from, line.length());
        return clock.lookingAt()
                        && (clock.end() == line.length() || !Character.isLetterOrDigit(line.charAt(clock.end())))
                ? clock.end()
                : from;
    }

    public static boolean isUnit(String word) {
        return MICROS.containsKey(word.toLowerCase(Locale.ROOT));
    }

    /** Whether a cell shows that one colon means m:ss: it has fractions of a second, or it has the hours as well. */
    static boolean showsSeconds(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        return cell.length() <= LONGEST
                && clock.matches()
                && clock.group("half") == null
                && (clock.group("c") != null || clock.group("fraction") != null);
    }

    public static boolean hasHalfOfDay(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        return cell.length() <= LONGEST && clock.matches() && clock.group("half") != null;
    }

    @Override
    public Column.Kind kind() {
        return Column.Kind.DURATION;
    }

    @Override
    public double parse(String cell) {
        if (cell.length() < 2 || cell.length() > LONGEST) {
            return cell.equals("0") ? 0 : Double.NaN;
        }
        if (cell.indexOf(':') > 0) {
            return ofClock(cell);
        }
        return cell.startsWith("P") || cell.startsWith("-P") ? ofIso(cell) : ofTerms(cell);
    }

    @Override
    public Optional<Offer> setting() {
        return Optional.of(
                minutesFirst
                        ? Offer.of("clock", "m:ss", "A time such as 1:30 is minutes and seconds.")
                        : Offer.of("clock", "h:mm", "A time such as 1:30 is hours and minutes."));
    }

    private double ofClock(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.matches()) {
            return Double.NaN;
        }
        long first = Long.parseLong(clock.group("a"));
        String half = clock.group("half");
        if (half != null) {
            first = first % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        long units = 60 * first + Long.parseLong(clock.group("b"));
        boolean endsInSeconds = half == null && (minutesFirst || clock.group("fraction") != null);
        long seconds = clock.group("c") != null
                ? 60 * units + Long.parseLong(clock.group("c"))
                : endsInSeconds ? units : 60 * units;
        double micros = 1e6 * (double) seconds
                + (clock.group("days") == null ? 0 : Unit.DAYS.micros() * Integer.parseInt(clock.group("days")))
                + (clock.group("fraction") == null
                        ? 0
                        : new BigDecimal("0." + clock.group("fraction"))
                                .movePointRight(6)
                                .doubleValue());
        return clock.group("minus") == null ? micros : -micros;
    }

    private static double ofIso(String cell) {
        try {
            Duration length = Duration.parse(cell);
            return 1e6 * (double) length.toSeconds() + length.toNanosPart() / 1e3;
        } catch (DateTimeException otherText) {
            return Double.NaN;
        }
    }

    /** Multiplies in decimal, so that 1.1 minutes are exactly 66 seconds. */
    private double ofTerms(String cell) {
        Matcher term = TERM.matcher(cell);
        BigDecimal sum = BigDecimal.ZERO;
        for (int at = cell.startsWith("-") ? 1 : 0; at < cell.length(); at = term.end()) {
            // A capital M alone is millions or megabytes.
            Double unit = term.region(at, cell.length()).lookingAt()
                            && !(at == 0
                                    && term.end() == cell.length()
                                    && term.group(2).equals("M"))
                    ? MICROS.get(term.group(2).toLowerCase(Locale.ROOT))
                    : null;
            double amount = unit == null ? Double.NaN : syntax.parse(term.group(1));
            if (unit == null || Double.isNaN(amount)) {
                return Double.NaN;
            }
            sum = sum.add(BigDecimal.valueOf(amount).multiply(BigDecimal.valueOf(unit)));
        }
        return cell.startsWith("-") ? -sum.doubleValue() : sum.doubleValue();
    }

    private static Map<String, Double> micros() {
        Map<String, Double> micros = new HashMap<>();
        Map.of(
                        "ns nsec nanosecond",
                        1e-3,
                        "us \u00b5s \u03bcs usec microsecond",
                        1.0,
                        "ms msec millisecond",
                        1e3,
                        "s sec second",
                        1e6,
                        "m min minute",
                        60e6,
                        "h hr hour",
                        3600e6,
                        "d day",
                        86_400e6,
                        "wk week",
                        604_800e6)
                .forEach((names, size) -> Pattern.compile(" ")
                        .splitAsStream(names)
                        .forEach(name -> {
                            micros.put(name, size);
                            if (name.length() > 1) {
                                micros.put(name + "s", size);
                            }
                        }));
        return Map.copyOf(micros);
    }
}
