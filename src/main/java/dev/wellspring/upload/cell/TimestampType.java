package dev.wellspring.upload.cell;

import dev.wellspring.data.Column;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import dev.wellspring.data.Unit;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Dates, with or without a time and a zone. One without a zone is taken as UTC, and one without a year as in 2001.
 *
 * @param order dmy, mdy or ymd, for dates that are all numbers and do not start with a year of four digits
 * @param wallClock the zone is ignored
 */
public record TimestampType(String order, boolean wallClock) implements CellType {
    /** For a column whose dates need no order. One that would need it cannot be read. */
    static final String NO_ORDER = "";

    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? ++)?";
    private static final String DATE = "(?:(?<a>\\d{1,4}+)(?<mark>[-/.])(?<b>\\d{1,2}+)\\k<mark>(?<c>\\d{1,4}+)"
            + "|(?<basic>(?:19|20)\\d{6})(?=T\\d{4}|[-_ ]\\d\\d?:\\d\\d?:)"
            + "|(?<dayFirst>\\d{1,2}+|\\d{4}+)(?:st|nd|rd|th|\\.)?[ /-]?(?<monthSecond>\\p{L}{3,10}+)\\.?,?[ /-]?(?<yearThird>\\d{4}|\\d{2})(?!\\d|,? \\d{4} )"
            + "|(?<monthFirst>\\p{L}{3,10}+)\\.?[ /-]{1,2}(?<daySecond>\\d{1,2}+)(?:st|nd|rd|th)?(?:,?[ /-]{1,2}(?<year>\\d{4})(?![\\d:])|(?= \\d\\d:\\d\\d:\\d\\d)))";
    private static final String TIME =
            "(?:(?:[-T_:]|,? {1,2}(?:at |- )?)(?<hour>\\d{1,2})(?::|(?<=T\\d\\d))(?<minute>\\d\\d)"
                    + "(?:(?::|(?<=T\\d{4}))(?<second>\\d\\d)(?:(?:[.,]|:(?=\\d{3}\\b))(?<fraction>\\d{1,9}+))?)?(?:\\h?(?<half>[ap])\\.?m\\b\\.?)?"
                    + "(?: ?(?<zone>Z|UTC|GMT|[ECMP][SD]T|[CEW]ES?T|BST|JST)(?!\\p{L}))?(?: ?(?<offset>[+-]\\d\\d(?::?\\d\\d)?|(?<=GMT|UTC)[+-]\\d(?::\\d\\d)?)(?![\\d.,]))?(?: UTC|\\[\\w+/\\w+])?)?";
    private static final Pattern STAMP = Pattern.compile(WEEKDAY + DATE + TIME, Pattern.CASE_INSENSITIVE);

    /** Chinese, Japanese and Korean put the sign for year, month and day after each number. */
    private static final Pattern EAST_ASIAN_DATE =
            Pattern.compile("^(\\d{4})[\u5e74\ub144] ?(\\d\\d?)[\u6708\uc6d4] ?(\\d\\d?)[\u65e5\uc77c] ?");

    /** C's ctime and the date command put the year last. */
    private static final Pattern YEAR_LAST = Pattern.compile(" ((?:19|20)\\d\\d)(?![\\d.,])");

    /** Three numbers are no date if more follow in the same way, as in 5-8-9-17-32-37 or 10.11.10.1. */
    private static final Pattern ANOTHER_FIELD = Pattern.compile("[-./]\\d++(?!:)");

    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("CST", -6),
            Map.entry("CDT", -5),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("PST", -8),
            Map.entry("PDT", -7),
            Map.entry("WEST", 1),
            Map.entry("BST", 1),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("JST", 9));
    private static final int SHORTEST = 6;
    private static final int LONGEST = 64;
    private static final int YEAR_WHEN_NONE = 2001;

    /** In microseconds since 1970. */
    public static final double START_OF_YEAR_WHEN_NONE =
            (double) LocalDate.of(YEAR_WHEN_NONE, 1, 1).toEpochDay() * Unit.DAYS.micros();

    /** Where a timestamp that starts at {@code from} ends; {@code from} if none starts there. */
    public static int endOf(String line, int from) {
        Matcher stamp = STAMP.matcher(line).region(from, line.length());
        if (!stamp.lookingAt()
                || (!stamp.group().contains(":")
                        && ANOTHER_FIELD
                                .matcher(line)
                                .region(stamp.end(), line.length())
                                .lookingAt())) {
            return from;
        }
        Matcher year = YEAR_LAST.matcher(line).region(stamp.end(), line.length());
        int end = lacksYear(stamp) && year.lookingAt() ? year.end() : stamp.end();
        String cell = line.substring(from, end);
        return new TimestampType("dmy", true).reads(cell) || new TimestampType("mdy", true).reads(cell) ? end : from;
    }

    /** Whether dates of three short numbers have their year first: that number then changes far less than the last. */
    static boolean startWithShortYear(List<String> cells) {
        List<Matcher> dates = cells.stream()
                .filter(cell -> cell.length() <= LONGEST)
                .map(STAMP::matcher)
                .filter(stamp -> stamp.matches()
                        && stamp.group("a") != null
                        && stamp.group("a").length() == 2
                        && stamp.group("c").length() == 2)
                .toList();
        return dates.stream().map(stamp -> stamp.group("a")).distinct().count() * 3
                < dates.stream().map(stamp -> stamp.group("c")).distinct().count();
    }

    @Override
    public Column.Kind kind() {
        return Column.Kind.TIMESTAMP;
    }

    @Override
    public double parse(String written) {
        if (written.length() < SHORTEST || written.length() > LONGEST) {
            return Double.NaN;
        }
        String cell = Character.isLetter(written.charAt(4))
                ? EAST_ASIAN_DATE.matcher(written).replaceFirst("$1-$2-$3 ").strip()
                : written;
        Matcher stamp = STAMP.matcher(cell);
        if (!stamp.lookingAt()) {
            return Double.NaN;
        }
        int year = YEAR_WHEN_NONE;
        if (stamp.end() < cell.length()) {
            Matcher last = YEAR_LAST.matcher(cell).region(stamp.end(), cell.length());
            if (!lacksYear(stamp) || !last.matches()) {
                return Double.NaN;
            }
            year = Integer.parseInt(last.group(1));
        }
        try {
            return (double) date(stamp, year).toEpochDay() * Unit.DAYS.micros()
                    + timeOfDay(stamp)
                    - (wallClock ? 0 : zone(stamp));
        } catch (DateTimeException noSuchDay) {
            return Double.NaN;
        }
    }

    @Override
    public Optional<Offer> setting() {
        return order.equals(NO_ORDER)
                ? Optional.empty()
                : Optional.of(Offer.of(
                        "dateOrder",
                        order,
                        "Dates have the " + (order.equals("dmy") ? "day" : order.equals("mdy") ? "month" : "year")
                                + " first."));
    }

    @Override
    public Reading reading() {
        return Reading.NONE.with(Reading.DATE_ORDER, order.equals(NO_ORDER) ? null : order);
    }

    private static boolean lacksYear(Matcher stamp) {
        return stamp.group("monthFirst") != null && stamp.group("year") == null;
    }

    private LocalDate date(Matcher stamp, int yearWhenNone) {
        if (stamp.group("a") != null) {
            return ofNumbers(stamp.group("a"), Integer.parseInt(stamp.group("b")), stamp.group("c"));
        }
        if (stamp.group("basic") != null) {
            return LocalDate.parse(stamp.group("basic"), DateTimeFormatter.BASIC_ISO_DATE);
        }
        String first = stamp.group("dayFirst");
        if (first != null) {
            String last = stamp.group("yearThird");
            int month = MonthNames.number(stamp.group("monthSecond"));
            return first.length() == 4
                    ? LocalDate.of(year(first), month, Integer.parseInt(last))
                    : LocalDate.of(year(last), month, Integer.parseInt(first));
        }
        return LocalDate.of(
                lacksYear(stamp) ? yearWhenNone : year(stamp.group("year")),
                MonthNames.number(stamp.group("monthFirst")),
                Integer.parseInt(stamp.group("daySecond")));
    }

    private LocalDate ofNumbers(String first, int middle, String last) {
        if (first.length() == 4 || order.equals("ymd")) {
            return LocalDate.of(year(first), middle, last.length() > 2 ? 0 : Integer.parseInt(last));
        }
        if (order.equals(NO_ORDER)) {
            throw new DateTimeException("no order");
        }
        return order.equals("dmy")
                ? LocalDate.of(year(last), middle, Integer.parseInt(first))
                : LocalDate.of(year(last), Integer.parseInt(first), middle);
    }

    /** Two digits stand for 1969 to 2068, as in POSIX. */
    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() != 2 && (digits.length() != 4 || year < 1000 || year > 2999)) {
            throw new DateTimeException("no year");
        }
        return digits.length() == 4 ? year : year + (year < 69 ? 2000 : 1900);
    }

    private static double timeOfDay(Matcher stamp) {
        if (stamp.group("hour") == null) {
            return 0;
        }
        int hour = Integer.parseInt(stamp.group("hour"));
        int minute = Integer.parseInt(stamp.group("minute"));
        int second = stamp.group("second") == null ? 0 : Integer.parseInt(stamp.group("second"));
        String half = stamp.group("half");
        if (hour > (half == null ? 24 : 12) || minute > 59 || second > 60) {
            return Double.NaN;
        }
        int sinceMidnight = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        double fraction = stamp.group("fraction") == null
                ? 0
                : Math.rint(1e6 * Double.parseDouble("0." + stamp.group("fraction")));
        return 1e6 * (3600 * sinceMidnight + 60 * minute + second) + fraction;
    }

    private static double zone(Matcher stamp) {
        String offset = stamp.group("offset");
        if (offset != null) {
            return 1e6
                    * ZoneOffset.of(offset.indexOf(':') == 2 ? offset.charAt(0) + "0" + offset.substring(1) : offset)
                            .getTotalSeconds();
        }
        return stamp.group("zone") == null
                ? 0
                : Unit.HOURS.micros()
                        * ZONE_HOURS.getOrDefault(stamp.group("zone").toUpperCase(Locale.ROOT), 0);
    }
}
