package dev.wellspring.upload.cell;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Offer;
import dev.wellspring.upload.body.CellOptions;
import dev.wellspring.upload.body.MissingMarks;
import dev.wellspring.upload.body.NumberSyntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the first cells of a column say about its type.
 *
 * @param types those that read the most cells. They are rivals, such as the two orders of day and month, and the rest of
 *     the column may yet tell them apart.
 * @param read how many cells they read
 * @param present how many cells are not marked as missing
 * @param shown the setting that the cells prove, since some of them can be read in no other way
 */
public record TypeGuess(
        List<CellType> types,
        int read,
        int present,
        @Nullable Offer shown) {
    private static final Pattern POINT_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern AMOUNT_IN_THOUSANDS = Pattern.compile("(?=.*\\p{Sc})\\D*[1-9]\\d{0,2}\\.\\d{3}\\D*");
    private static final Pattern NUMERIC_DATE = Pattern.compile("[\\p{L}., ]{0,12}\\d{1,2}[-/.]\\d{1,2}[-/.]\\d");
    private static final Pattern THOUSANDS_WITH_UNIT = Pattern.compile("[^\\d.]*[1-9]\\d{0,2}\\.\\d{3}[^\\d.]*");
    private static final Pattern DOTTED_DATE = Pattern.compile("\\d{1,2}\\.\\d{1,2}\\.\\d");
    private static final Pattern MINUTES_HEADING = Pattern.compile("(?i)(?<!:)\\bm(?:m|in)?:s");
    private static final Pattern HOURS_HEADING = Pattern.compile("(?i)\\bhh?:m");

    /** A type is tried on this many cells, and passed over if it reads none of them. */
    private static final int FIRST_TRY = 12;

    public static TypeGuess of(List<String> column, String heading, CellOptions options) {
        List<String> cells =
                column.stream().filter(cell -> !MissingMarks.isMissing(cell)).toList();
        TypeGuess best = among(numbers("", cells, options), cells);
        if (best.read == cells.size()) {
            return best;
        }
        String affix = commonAffix(cells);
        // A bare m is more often metres than minutes.
        boolean asWritten = options.keepsUnits() || affix.equals("m") && !options.wallClock();
        List<List<CellType>> families =
                new ArrayList<>(List.of(timestamps(cells, options), durations(cells, heading, options)));
        if (!affix.isEmpty()) {
            families.add(asWritten ? 0 : families.size(), numbers(affix, cells, options));
        }
        HexType.of(cells).ifPresent(hex -> families.add(List.of(hex)));
        for (List<CellType> family : families) {
            TypeGuess other = best.read < cells.size() ? among(family, cells) : best;
            best = other.read > best.read ? other : best;
        }
        return best;
    }

    /** Whether most of the cells are values. */
    public boolean isTyped() {
        // Among many cells, a column that is only partly numbers holds labels, such as the ranks of cards.
        return read > 0 && (present < 20 ? 2 * read >= present : 5 * read >= 4 * present);
    }

    public CellType first() {
        return types.get(0);
    }

    /** Drops the rivals that other columns of the table have ruled out, since one program wrote them all. */
    public TypeGuess given(Set<Offer> shownElsewhere, List<String> cells) {
        List<CellType> agreeing = types.stream()
                .filter(type -> type.setting().filter(shownElsewhere::contains).isPresent())
                .toList();
        if (agreeing.size() == 1) {
            return new TypeGuess(agreeing, read, present, shown);
        }
        return first() instanceof NumberType
                        && types.size() > 1
                        && arePlainDecimals(cells)
                        && !areAmountsInThousands(cells)
                ? new TypeGuess(List.of(first()), read, present, shown)
                : this;
    }

    /**
     * A cell such as 1.234 is nearly always a decimal. It is in doubt only beside bare numbers of three digits, since a program
     * that writes three decimals would seldom have occasion to write those.
     */
    private static boolean arePlainDecimals(List<String> cells) {
        long dotted = cells.stream().filter(cell -> cell.contains(".")).count();
        long bare = cells.stream()
                .filter(cell -> cell.length() == 3 && Numerals.allDigits(cell))
                .count();
        return dotted > 0
                && (bare < 2
                        || !cells.stream()
                                .filter(cell -> cell.contains("."))
                                .allMatch(POINT_THOUSANDS.asMatchPredicate()));
    }

    /** Money seldom has three decimals, so $33.965 is in doubt. */
    private static boolean areAmountsInThousands(List<String> cells) {
        return cells.stream().filter(cell -> cell.contains(".")).allMatch(AMOUNT_IN_THOUSANDS.asMatchPredicate());
    }

    /** Whether a point that was taken for the decimal mark could as well mark thousands in every cell. */
    public boolean mayHaveThousands(List<String> cells) {
        return shown == null
                && first() instanceof NumberType number
                && number.syntax().decimal() == '.'
                && types.size() == 1
                && cells.stream().filter(THOUSANDS_WITH_UNIT.asMatchPredicate()).count() >= 3
                && cells.stream()
                        .allMatch(cell -> !cell.contains(".")
                                || THOUSANDS_WITH_UNIT.matcher(cell).matches());
    }

    private static TypeGuess among(List<CellType> family, List<String> cells) {
        int[] read = family.stream().mapToInt(type -> count(type, cells)).toArray();
        int most = Arrays.stream(read).max().orElseThrow();
        List<CellType> best = IntStream.range(0, read.length)
                .filter(i -> read[i] == most)
                .mapToObj(family::get)
                .toList();
        return new TypeGuess(
                best,
                most,
                cells.size(),
                best.size() == 1 && family.size() > 1 && 2 * most > cells.size()
                        ? best.get(0).setting().orElse(null)
                        : null);
    }

    private static int count(CellType type, List<String> cells) {
        int stride = Math.max(1, cells.size() / FIRST_TRY);
        boolean promising =
                IntStream.iterate(0, i -> i < cells.size(), i -> i + stride).anyMatch(i -> type.reads(cells.get(i)));
        return promising ? (int) cells.stream().filter(type::reads).count() : 0;
    }

    private static List<CellType> numbers(String affix, List<String> cells, CellOptions options) {
        if (options.decimal() != null) {
            return List.of(new NumberType(new NumberSyntax(options.decimal(), true), affix));
        }
        if (options.typed() && cells.stream().noneMatch(NumberSyntax.AMBIGUOUS.asMatchPredicate())) {
            return List.of(new NumberType(NumberSyntax.EITHER, affix));
        }
        return List.of(
                new NumberType(new NumberSyntax('.', true), affix), new NumberType(new NumberSyntax(',', true), affix));
    }

    /** Dates with points are written day first wherever they are used. */
    private static List<CellType> timestamps(List<String> cells, CellOptions options) {
        List<String> orders = options.dateOrder() != null
                ? List.of(options.dateOrder())
                : cells.stream().noneMatch(cell -> NUMERIC_DATE.matcher(cell).lookingAt())
                        ? List.of(TimestampType.NO_ORDER)
                        : TimestampType.startWithShortYear(cells)
                                ? List.of("ymd", "dmy", "mdy")
                                : cells.stream()
                                                .limit(FIRST_TRY)
                                                .anyMatch(cell -> DOTTED_DATE
                                                        .matcher(cell)
                                                        .lookingAt())
                                        ? List.of("dmy")
                                        : List.of("dmy", "mdy");
        return orders.stream()
                .<CellType>map(order -> new TimestampType(order, options.wallClock()))
                .toList();
    }

    private static List<CellType> durations(List<String> cells, String heading, CellOptions options) {
        NumberSyntax syntax =
                options.decimal() == null ? NumberSyntax.EITHER : new NumberSyntax(options.decimal(), true);
        List<Boolean> minutesFirst = options.clock() != null
                ? List.of(options.clock().equals("m:ss"))
                : HOURS_HEADING.matcher(heading).find()
                        ? List.of(false)
                        : MINUTES_HEADING.matcher(heading).find()
                                        || cells.stream().anyMatch(DurationType::showsSeconds)
                                ? List.of(true)
                                : List.of(false, true);
        return minutesFirst.stream()
                .<CellType>map(each -> new DurationType(each, syntax))
                .toList();
    }

    private static String commonAffix(List<String> cells) {
        List<String> some = cells.subList(0, Math.min(cells.size(), 4 * FIRST_TRY));
        return some.stream()
                .collect(Collectors.groupingBy(NumberType::affixOf, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(affix -> 10 * affix.getValue() >= 9L * some.size())
                .map(Map.Entry::getKey)
                .findAny()
                .orElse("");
    }
}
