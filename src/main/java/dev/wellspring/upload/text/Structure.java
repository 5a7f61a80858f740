package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.cell.DurationType;
import dev.wellspring.upload.cell.NumberType;
import dev.wellspring.upload.cell.TimestampType;
import dev.wellspring.upload.table.Layout;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles how a text is split, before any cell is taken for a value. A header that agrees with its rows decides. Failing that,
 * the dialect wins under which the most digits stand in cells that can be read.
 */
final class Structure {
    /** In order of preference, for when two read equally well. */
    private static final String DELIMITERS = ReadOptions.NONE + "\t;|" + ReadOptions.SPACES + ",";

    private static final Pattern CODE = Pattern.compile("[\\p{XDigit}:.-]++");
    private static final Comparator<Candidate> BY_DIGITS = Comparator.comparingLong(Candidate::digits);

    private final TextBytes text;
    private final int skip;
    private final ReadOptions options;
    private final List<Candidate> candidates = new ArrayList<>();
    private @Nullable BadInputException fault;

    Structure(TextBytes text, int skip, ReadOptions options) {
        this.text = text;
        this.skip = skip;
        this.options = options;
    }

    /** {@code stated} is the delimiter that the caller or the file gives. */
    Candidate settle(@Nullable Character stated) throws IOException {
        Candidate found = ofWholeText(stated);
        String wanted = options.column();
        if (wanted == null) {
            return found;
        }
        Optional<UnsettledInputException> earlier =
                found.isLoose() ? Optional.empty() : EarlierTable.with(wanted, found.layout());
        if (earlier.isPresent()) {
            return found.inDoubt(earlier.get());
        }
        if (stated != null
                || options.frame() != null
                || (found.layout().headings().contains(wanted)
                        && found.doubt() == null
                        && !runsIntoProse(found.layout()))) {
            return found;
        }
        Optional<EmbeddedTable> embedded = EmbeddedTable.under(wanted, Line.first(text.sample(), skip));
        return embedded.isEmpty() || (found.doubt() != null && !(found.dialect() instanceof LogFrame))
                ? found
                : Candidate.of(embedded.get(), text, skip, options).orElse(found);
    }

    /** Whether sentences stand among the rows of a table with spaces, and not only below them. */
    private static boolean runsIntoProse(Layout layout) {
        return layout.spaced()
                && layout.data().stream()
                        .dropWhile(row -> row.split() <= layout.split()
                                || !Character.isLetter(row.label().charAt(0)))
                        .anyMatch(row -> row.split() == layout.split());
    }

    private Candidate ofWholeText(@Nullable Character stated) throws IOException {
        for (char delimiter : (stated == null ? DELIMITERS : stated.toString()).toCharArray()) {
            if (stated != null || delimiter == ReadOptions.NONE || text.sampleHas(delimiter)) {
                delimited(delimiter)
                        .filter(candidate -> stated != null || splits(candidate))
                        .ifPresent(candidates::add);
            }
        }
        if (candidates.isEmpty() && (stated != null || fault == null)) {
            throw fault != null ? fault : new BadInputException("body", "has no numbers.");
        }
        if (stated != null) {
            return asText(candidates.get(0));
        }
        List<Line> lines = Line.first(text.sample(), skip);
        Candidate best = candidates.isEmpty() ? null : best(lines);
        if (best != null && options.frame() == null && isSure(best)) {
            return best;
        }
        Optional<LogKinds> log = LogKinds.of(lines, options)
                .filter(kinds -> options.frame() != null || kinds.doubt() == null || !areCodes(lines))
                .filter(kinds -> best == null || options.frame() != null || isBetter(kinds, best));
        if (log.isPresent()) {
            return ofLog(log.get());
        }
        Candidate plain = best != null
                ? asText(best)
                : Candidate.of(new Dialect.WholeLines(), text, skip, options)
                        .filter(whole -> whole.digits() == 0 && lines.size() > 2)
                        .orElse(null);
        if (plain == null) {
            throw Objects.requireNonNull(fault);
        }
        return plain;
    }

    private Optional<Candidate> delimited(char delimiter) throws IOException {
        try {
            Optional<Candidate> plain = Candidate.of(new Dialect.Delimited(delimiter, false), text, skip, options);
            boolean bordered = delimiter == '|'
                    && plain.filter(candidate -> candidate.layout().isHeaded()
                                    && candidate.layout().headings().get(0).isEmpty()
                                    && candidate.layout().data().stream()
                                            .allMatch(row -> row.cell(0).isEmpty() || row.split() == 1))
                            .isPresent();
            return bordered ? Candidate.of(new Dialect.Delimited(delimiter, true), text, skip, options) : plain;
        } catch (BadInputException wrongDelimiter) {
            fault = fault == null ? wrongDelimiter : fault;
            return Optional.empty();
        }
    }

    /** One stray comma or space in a single column is a bad cell. In a table of text, every row must agree. */
    private static boolean splits(Candidate candidate) {
        Layout layout = candidate.layout();
        long split = layout.data().stream().filter(row -> row.split() > 1).count();
        boolean oneLongCell =
                layout.data().size() == 1 && layout.data().get(0).cell(0).length() > 1000;
        return candidate.has(ReadOptions.NONE)
                ? !oneLongCell || candidate.digits() > 0
                : split > 0
                        && (layout.types().count() == 0
                                ? layout.split() > 1 && (layout.evenness() > 0.9 || candidate.has(ReadOptions.SPACES))
                                : 2 * split >= layout.data().size()
                                        || layout.isHeadedAndEven()
                                        || layout.split() == 1
                                                && !candidate.has(',')
                                                && !candidate.has(ReadOptions.SPACES)
                                                && layout.types()
                                                                .values(layout.data()
                                                                        .get(0))
                                                        > 0
                                                && layout.evenness() < 0.7);
    }

    private Candidate best(List<Line> lines) throws IOException {
        Candidate whole = find(ReadOptions.NONE);
        Candidate spaced = find(ReadOptions.SPACES);
        Candidate commas = find(',');
        // With no delimiter, a space could as well part two columns as mark thousands.
        boolean spacedNumbers = whole != null
                && spaced != null
                && whole.layout().types().of(0) instanceof NumberType number
                && number.affix().isEmpty()
                && !whole.layout().data().isEmpty()
                && !whole.layout().data().get(0).cell(0).endsWith("%");
        if (whole != null && spaced != null && spacedNumbers) {
            Candidate checked = MarksInNumbers.ofSpaces(spaced);
            if (checked.doubt() != null) {
                return checked;
            }
            candidates.remove(whole);
        }
        Row header = spaced == null ? null : spaced.layout().header();
        boolean spacesAgree = spaced != null
                && header != null
                && header.split() == spaced.layout().split()
                && spaced.layout().evenness() == 1;
        if (spaced != null
                && (!spacesAgree
                        || spaced.layout().types().count() < spaced.layout().split())) {
            List<Candidate> aligned = new ArrayList<>();
            for (AlignedColumns columns : AlignedColumns.of(lines)) {
                Candidate.of(columns, text, skip, options)
                        .filter(candidate -> candidate.layout().isHeadedAndEven()
                                && Objects.requireNonNull(candidate.layout().header())
                                                .line()
                                        == columns.headerLine())
                        .ifPresent(aligned::add);
            }
            first(aligned.stream())
                    .ifPresent(
                            candidate -> candidates.add(candidates.indexOf(spaced) + (spacesAgree ? 1 : 0), candidate));
        }
        long most = Collections.max(candidates, BY_DIGITS).digits();
        if (most == 0) {
            return candidates.stream()
                    .filter(candidate -> !candidate.isLoose())
                    .findFirst()
                    .orElse(spaced != null ? spaced : candidates.get(0));
        }
        boolean oneValuePerLine =
                whole != null && !spacedNumbers && whole.digits() >= 0.97 * (double) most && whole.digits() > 0;
        if (whole != null && oneValuePerLine) {
            if (commas == null || commas.digits() < 0.97 * (double) most) {
                return whole;
            }
            return whole.layout().types().of(0) instanceof NumberType
                    ? MarksInNumbers.ofCommas(whole, commas, options.decimal())
                    : MarksInNumbers.ofTimes(whole, commas);
        }
        // A tab, a semicolon or a bar on every line is no accident, as a comma or a space may be.
        Candidate best = first(candidates.stream()
                        .filter(each -> !each.isLoose()
                                && !each.has(',')
                                && each.layout().evenness() == 1
                                && each.digits() == most))
                .or(() -> first(candidates.stream()
                        .filter(each -> each.layout().isHeadedAndEven()
                                && !each.isLoose()
                                && !liesUnderBetterHeader(each)
                                && (2 * each.digits() >= most || isRuledByHeader(each.layout())))))
                .or(() -> first(candidates.stream()
                        .filter(each -> each.layout().isHeadedAndEven() && each.digits() >= 0.8 * (double) most)))
                .or(() -> first(candidates.stream()))
                .orElseThrow();
        if (best.has(ReadOptions.SPACES)
                && commas != null
                && commas.digits() == best.digits()
                && !hasDecimalCommas(best.layout())) {
            return commas;
        }
        return best.has(ReadOptions.SPACES) ? MarksInNumbers.ofSpaces(best) : best;
    }

    /** Whether its header is only a row of data in a dialect that reads more. */
    private boolean liesUnderBetterHeader(Candidate candidate) {
        return candidates.stream()
                .anyMatch(other -> other.layout().isHeadedAndEven()
                        && other.digits() > candidate.digits()
                        && other.layout().data().get(0).line()
                                < candidate.layout().data().get(0).line());
    }

    /** As in "0,25, 0,5", where only the commas before a space part cells. */
    private static boolean hasDecimalCommas(Layout spaced) {
        return spaced.types().count() == spaced.split()
                && spaced.data().stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> cell.matches("-?\\d+,\\d+"))
                && IntStream.range(0, spaced.split())
                        .allMatch(column -> spaced.types().of(column) instanceof NumberType);
    }

    /** The first of those with the most digits. */
    private static Optional<Candidate> first(Stream<Candidate> some) {
        return some.reduce((a, b) -> b.digits() > a.digits() ? b : a);
    }

    /** Whether it is plainly a table, so that there is no need to look for a log's frame. */
    private static boolean isSure(Candidate best) {
        Layout layout = best.layout();
        boolean allValues = layout.types().count() >= layout.split()
                && best.digits() > 0
                && (layout.isList() || layout.evenness() == 1)
                && !splitsTimestamps(layout)
                && layout.titles().size() < layout.data().size()
                && layout.types().digits(layout.data()) >= layout.data().size()
                && !(layout.types().of(0) instanceof NumberType number
                        && number.affix().equals(":")
                        && layout.split() == 1);
        return layout.isHeadedAndEven()
                        && (!best.isLoose() || best.dialect() instanceof AlignedColumns)
                        && (best.digits() > 0 || isRuledByHeader(layout))
                || allValues
                || isWideAndEven(best)
                || best.doubt() != null;
    }

    /** A header of words that every row agrees with decides even if no cell can be read, as when a cell holds a lottery's whole draw. */
    private static boolean isRuledByHeader(Layout layout) {
        return layout.evenness() == 1
                && layout.headings().stream().allMatch(heading -> heading.matches("\\p{L}[^\\d:=]*"));
    }

    /** Lines of one length with no space or label are codes, such as MAC addresses. As a log, they would fall into many kinds. */
    private static boolean areCodes(List<Line> lines) {
        List<Line> body = lines.subList(Math.min(1, lines.size()), lines.size());
        return body.stream()
                .allMatch(line -> line.text().length() == body.get(0).text().length()
                        && CODE.matcher(line.text()).matches());
    }

    /** Many bare values between delimiters make a table, whatever digits its other cells hold. As a log it would lose its constant columns. */
    private static boolean isWideAndEven(Candidate candidate) {
        Layout layout = candidate.layout();
        return !candidate.isLoose()
                && layout.evenness() > 0.98
                && layout.types().count() >= Math.max(5, 0.75 * layout.split());
    }

    private static boolean splitsTimestamps(Layout layout) {
        return layout.spaced()
                && !layout.isHeaded()
                && IntStream.range(1, layout.split())
                        .anyMatch(column -> layout.types().of(column - 1) instanceof TimestampType
                                && !layout.data().get(0).cell(column - 1).contains(":")
                                && layout.types().of(column) instanceof DurationType);
    }

    private static boolean isBetter(LogKinds log, Candidate table) {
        Layout layout = table.layout();
        if ((double) log.digits() > 1.15 * (double) table.digits()) {
            return table.digits() > 0 || log.share() >= 0.5;
        }
        if ((double) log.digits() < 0.7 * (double) table.digits() || !table.isLoose()) {
            return false;
        }
        boolean framed = IntStream.range(0, layout.split())
                .filter(column -> layout.types().of(column) == null)
                .anyMatch(column -> {
                    List<String> cells = layout.data().stream()
                            .filter(row -> row.split() == layout.split())
                            .map(row -> row.cell(column))
                            .toList();
                    return !cells.isEmpty()
                            && (cells.get(cells.size() - 1).matches(".*[:=]|\\p{L}\\w*=[-+]?\\d.*")
                                    || 10 * Collections.frequency(cells, cells.get(cells.size() / 2)) > 8 * cells.size()
                                            && !layout.isHeaded());
                });
        boolean quoted =
                layout.data().stream().anyMatch(row -> row.cells().stream().anyMatch(cell -> cell.contains(" ")))
                        && layout.spaced()
                        && layout.evenness() >= 0.8;
        return !quoted && framed
                || !quoted && layout.evenness() < 0.95 && layout.types().count() < layout.split()
                || splitsTimestamps(layout);
    }

    private Candidate ofLog(LogKinds log) throws IOException {
        Candidate candidate = Candidate.of(log.frame(), text, skip, options).orElseThrow();
        for (int column = 0;
                column < candidate.layout().split() && log.doubt() == null && options.decimal() == null;
                column++) {
            int position = column;
            List<String> cells = candidate.layout().data().stream()
                    .map(row -> row.cell(position))
                    .filter(cell -> cell.matches("\\d+,\\d+"))
                    .toList();
            if (cells.size() == candidate.layout().data().size()
                    && !MarksInNumbers.looksLikeDigitsOfOneNumber(cells.stream()
                            .map(cell -> cell.substring(cell.indexOf(',') + 1))
                            .toList())) {
                return candidate.inDoubt(new UnsettledInputException(
                        "decimal",
                        "is needed: " + BadInputException.quote(cells.get(0)) + " could be one number or two.",
                        Offer.of("decimal", "comma", "A comma marks decimals."),
                        Offer.of("decimal", "point", "A comma parts two values.")));
            }
        }
        return candidate.inDoubt(log.doubt());
    }

    /** One column of text is taken as it stands, unless it is all in quotes. */
    private Candidate asText(Candidate candidate) throws IOException {
        boolean literal = candidate.has(ReadOptions.NONE)
                && candidate.layout().types().count() == 0
                && Line.first(text.sample(), skip).stream()
                        .skip(1)
                        .anyMatch(line -> !line.text().startsWith("\""));
        return literal
                ? Candidate.of(new Dialect.WholeLines(), text, skip, options).orElse(candidate)
                : candidate;
    }

    private @Nullable Candidate find(char delimiter) {
        return candidates.stream()
                .filter(candidate -> candidate.has(delimiter))
                .findAny()
                .orElse(null);
    }
}
