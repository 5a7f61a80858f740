package dev.wellspring.upload.text;

import dev.wellspring.data.CellPlace;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.Role;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A log as a table. What stays the same from line to line is its frame, and each part that varies is a column. */
final class LogFrame implements Dialect {
    /** A banner seldom has more lines that are shaped just like the data. */
    private static final int MOST_STRAYS = 10;

    /** A part of the line that is a column. So many words at its start and its end are the same in every line. */
    private record Slot(int index, int wordsBefore, int wordsAfter) {}

    private final LogLexer lexer;
    private final LogLine.Detail detail;
    private final String key;
    private final boolean wasChosen;
    private final List<LogLine> lines;

    /** The words that must stand before a value, by slot. */
    private final Map<Integer, String> labels = new HashMap<>();

    private final List<Slot> slots;
    private final List<String> headings;

    /** {@code strict} leaves out lines whose labels differ from nearly all the others'. */
    LogFrame(
            LogLexer lexer,
            LogLine.Detail detail,
            List<LogLine> ofKind,
            List<Line> all,
            ReadOptions options,
            boolean strict) {
        this.lexer = lexer;
        this.detail = detail;
        wasChosen = options.frame() != null;
        key = ofKind.get(0).key(detail);
        lines = new ArrayList<>(ofKind);
        LogLine first = ofKind.get(0);
        List<Integer> parts = IntStream.range(0, first.tokens().size())
                .filter(i -> first.tokens().get(i).kind() != LogLexer.Kind.MARK)
                .boxed()
                .toList();
        Set<Integer> labelling =
                parts.stream().filter(first::isValue).map(first::labelOf).collect(Collectors.toSet());
        parts.stream()
                .filter(slot -> strict && !first.isValue(slot))
                .forEach(slot -> dropStrays(slot, labelling.contains(slot)));
        List<String> header = detail == LogLine.Detail.ONE_LABEL ? List.of() : header(all, parts.size());
        List<Integer> columns = header.isEmpty() ? varying(parts, options.column()) : parts;
        slots = columns.stream()
                .map(slot -> new Slot(
                        slot,
                        header.isEmpty() ? sharedWords(slot, true) : 0,
                        header.isEmpty() ? sharedWords(slot, false) : 0))
                .toList();
        List<String> names = columns.stream().map(this::name).toList();
        headings = !header.isEmpty()
                ? header
                : names.stream()
                        .map(name -> Collections.frequency(names, name) == 1 ? name : "")
                        .toList();
    }

    List<String> headings() {
        return headings;
    }

    @Override
    public Reading reading() {
        Set<Integer> columns = slots.stream().map(Slot::index).collect(Collectors.toSet());
        List<LogLexer.Token> tokens = lines.get(0).tokens();
        String frame = IntStream.range(0, tokens.size())
                .mapToObj(i -> columns.contains(i) ? "{}" : tokens.get(i).text())
                .collect(Collectors.joining(" "));
        return Reading.of("log").with(Reading.FRAME, frame.substring(0, Math.min(frame.length(), 200)));
    }

    @Override
    public Row.Reader rows(InputStream utf8, int skip) throws IOException {
        ByteWindow window = new ByteWindow(utf8, skip);
        return new Row.Reader() {
            private long outside;
            private @Nullable CellPlace firstOutside;

            @Override
            public @Nullable Row next() throws IOException {
                for (Line line = Line.next(window); line != null; line = Line.next(window)) {
                    List<String> cells = line.text().length() > 1 << 13 ? null : cells(line);
                    if (cells != null) {
                        return Row.of(line.number(), 0, cells);
                    }
                    firstOutside = outside++ == 0
                            ? new CellPlace(line.number(), line.text().strip())
                            : firstOutside;
                }
                return null;
            }

            @Override
            public Optional<List<String>> passedOver() {
                return Optional.of(
                        outside == 0
                                ? List.of()
                                : List.of("Passed over as outside the log's frame: " + outside
                                        + (outside == 1 ? " line" : " lines") + ", first at " + firstOutside + "."));
            }
        };
    }

    /** Null for a line of another kind. A run of values at the end of a line may be short. */
    private @Nullable List<String> cells(Line line) {
        LogLine whole = new LogLine(line, lexer.tokens(line.text()));
        LogLine lexed = switch (detail) {
            case TIME -> whole.upToTime();
            case ONE_LABEL -> whole.only(lines.get(0).tokens().get(0).text());
            case LABELS, SHAPE -> whole;
        };
        String own = lexed.key(detail);
        boolean fits = own.equals(key)
                || key.startsWith(own)
                        && own.endsWith("*")
                        && key.matches(".*\\*,?\\*,?\\*,?")
                        && key.substring(own.length()).matches("[*,]+");
        // Words after the last field, such as a flag, leave the line a record.
        boolean flagged = !wasChosen && own.startsWith(key) && own.indexOf('*', key.length()) < 0;
        boolean isBanner = line.number() < lines.get(0).line().number();
        if (!((!isBanner && (fits || flagged)) || differsInOneValue(lexed))
                || labels.entrySet().stream()
                        .anyMatch(label ->
                                !lexed.tokens().get(label.getKey()).lastWord().equals(label.getValue()))) {
            return null;
        }
        return slots.stream()
                .map(slot -> slot.index < lexed.tokens().size()
                        ? trimmed(lexed.tokens().get(slot.index).text(), slot)
                        : "")
                .toList();
    }

    /** A record with one odd field, such as a postcode with a hyphen, is still a record. A banner has few values, or other words. */
    private boolean differsInOneValue(LogLine line) {
        List<LogLexer.Token> usual = lines.get(0).tokens();
        if (line.tokens().size() != usual.size()) {
            return false;
        }
        int odd = 0;
        int values = 0;
        for (int i = 0; i < usual.size(); i++) {
            LogLexer.Token token = line.tokens().get(i);
            int index = i;
            boolean isColumn = slots.stream().anyMatch(slot -> slot.index == index);
            if (isColumn ? token.kind() == LogLexer.Kind.MARK : !token.equals(usual.get(i))) {
                return false;
            }
            odd += token.kind() == usual.get(i).kind() ? 0 : 1;
            values += isColumn && line.isValue(i) ? 1 : 0;
        }
        return odd == 1 && values > 2;
    }

    private static String trimmed(String text, Slot slot) {
        if (slot.wordsBefore + slot.wordsAfter == 0) {
            return text;
        }
        List<String> words = words(text);
        return slot.wordsBefore + slot.wordsAfter >= words.size()
                ? text
                : String.join(" ", words.subList(slot.wordsBefore, words.size() - slot.wordsAfter));
    }

    /** A banner's line can have the shape of the data, but has other words, and comes before them. */
    private void dropStrays(int slot, boolean isLabel) {
        Function<LogLine, String> words = line -> isLabel
                ? line.tokens().get(slot).lastWord()
                : line.tokens().get(slot).text();
        String usual = Collections.max(
                        lines.stream()
                                .collect(Collectors.groupingBy(words, Collectors.counting()))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
        List<LogLine> strays =
                lines.stream().filter(line -> !words.apply(line).equals(usual)).toList();
        int leading = (int) lines.stream()
                .takeWhile(line -> !words.apply(line).equals(usual))
                .count();
        boolean banner = leading == strays.size() && leading <= MOST_STRAYS && 4 * leading <= lines.size();
        if (banner
                || isLabel
                        && 2 * strays.size() < lines.size()
                        && 25 * (strays.size() - leading) <= lines.size()
                        && leading <= MOST_STRAYS) {
            lines.removeAll(strays);
            if (isLabel) {
                labels.put(slot, usual);
            }
        }
    }

    /** The words of the line above the data, if there is one for each part. */
    private List<String> header(List<Line> all, int parts) {
        long above = lines.get(0).line().number() - 1;
        return all.stream()
                .filter(line -> line.number() == above && line.text().matches("[\\p{L}\\s_()/%.-]+"))
                .map(line -> List.of(line.text().strip().split("\\s+", -1)))
                .filter(words -> words.size() == parts && lines.get(0).tokens().size() == parts)
                .findAny()
                .orElse(List.of());
    }

    /** A value that never changes is a column only if it is asked for, or if nothing but a clock does change. */
    private List<Integer> varying(List<Integer> parts, @Nullable String wanted) {
        LogLine first = lines.get(0);
        List<Integer> varying = new ArrayList<>(parts.stream()
                .filter(slot -> texts(slot).distinct().count() > 1
                        || first.isValue(slot) && name(slot).equals(wanted))
                .toList());
        int last = parts.stream().filter(first::isValue).reduce((a, b) -> b).orElseThrow();
        boolean onlyClocks = varying.stream()
                .allMatch(slot -> first.isValue(slot)
                        && (first.tokens().get(slot).text().contains(":")
                                || Role.isSorted(texts(slot)
                                        .mapToDouble(NumberSyntax.EITHER::parse)
                                        .toArray())));
        if (onlyClocks && !varying.contains(last)) {
            varying.add(last);
        }
        return varying;
    }

    private int sharedWords(int slot, boolean atStart) {
        List<List<String>> all = texts(slot).map(LogFrame::words).toList();
        int most = lines.get(0).isValue(slot)
                ? 0
                : all.stream().mapToInt(List::size).min().orElse(1) - 1;
        return (int) IntStream.range(0, most)
                .takeWhile(i -> all.stream()
                                .map(words -> words.get(atStart ? i : words.size() - 1 - i))
                                .distinct()
                                .count()
                        == 1)
                .count();
    }

    private String name(int slot) {
        LogLine first = lines.get(0);
        int label = first.labelOf(slot);
        if (label >= 0
                && lines.stream()
                                .map(line -> line.tokens().get(label).lastWord())
                                .distinct()
                                .count()
                        == 1) {
            return first.tokens().get(label).lastWord();
        }
        return first.isValue(slot) && first.tokens().get(slot).text().contains(":")
                ? hasLabel("time") ? "timestamp" : "time"
                : "";
    }

    private boolean hasLabel(String word) {
        LogLine first = lines.get(0);
        return IntStream.range(0, first.tokens().size())
                .filter(first::isValue)
                .map(first::labelOf)
                .anyMatch(label ->
                        label >= 0 && first.tokens().get(label).lastWord().equals(word));
    }

    private Stream<String> texts(int slot) {
        return lines.stream().map(line -> line.tokens().get(slot).text());
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
