package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Offer;
import dev.wellspring.data.SelectOptions;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.ReadOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of line that a log has, and the one to read.
 *
 * @param digits how many digits stand in the values of all kinds of line that recur
 * @param share of the lines that are of the commonest kinds
 * @param doubt where another kind is common too
 */
record LogKinds(
        LogFrame frame, long digits, double share, @Nullable UnsettledInputException doubt) {
    private static final int LEAST_LINES = 3;
    private static final int LONGEST_LINE = 4096;
    private static final int MOST_OFFERS = 8;

    static Optional<LogKinds> of(List<Line> sample, ReadOptions options) {
        List<Line> lines = sample.stream()
                .filter(line ->
                        line.text().length() <= LONGEST_LINE && !line.text().startsWith("# "))
                .toList();
        LogLexer lexer = LogLexer.of(lines, !Objects.equals(options.decimal(), '.'));
        List<LogLine> lexed = lines.stream()
                .map(line -> new LogLine(line, lexer.tokens(line.text())))
                .toList();
        List<List<LogLine>> labelled = kinds(lexed, LogLine.Detail.LABELS);
        List<List<LogLine>> shaped = kinds(lexed, LogLine.Detail.SHAPE);
        List<List<LogLine>> timed = kinds(lexed.stream().map(LogLine::upToTime).toList(), LogLine.Detail.SHAPE);
        long digits =
                shaped.stream().flatMap(List::stream).mapToLong(LogLine::digits).sum();
        double share = Math.max(
                        shaped.stream().limit(3).mapToInt(List::size).sum(),
                        timed.isEmpty() ? 0 : timed.get(0).size())
                / (double) lines.size();
        String wanted = options.frame();
        boolean oneShape = !shaped.isEmpty() && rivals(shaped).isEmpty();
        // Labels that seldom recur are names, and belong in a column.
        boolean labelsAreNames = oneShape
                && 2 * labelled.stream().mapToInt(List::size).sum()
                        < shaped.get(0).size();
        List<Integer> withLabel = withLabel(labelled, options.select());
        // Once a label is named, only the kinds that have it can be meant, however few their lines.
        boolean mixed =
                withLabel.isEmpty() ? !labelled.isEmpty() && !rivals(labelled).isEmpty() : withLabel.size() > 1;
        if (!withLabel.isEmpty() && "all".equals(wanted)) {
            return Optional.of(new LogKinds(ofLabel(lexer, lexed, lines, options), digits, share, null));
        }
        boolean wantsAll = "all".equals(wanted)
                || wanted == null
                        && (labelsAreNames
                                || mixed
                                        && oneShape
                                        && !options.select().where().isEmpty());
        if (wantsAll && (oneShape || !timed.isEmpty())) {
            return Optional.of(new LogKinds(
                    new LogFrame(
                            lexer,
                            oneShape ? LogLine.Detail.SHAPE : LogLine.Detail.TIME,
                            (oneShape ? shaped : timed).get(0),
                            lines,
                            options,
                            false),
                    digits,
                    share,
                    null));
        }
        int position = wanted != null ? Choices.position(wanted) : withLabel.isEmpty() ? 1 : withLabel.get(0) + 1;
        if (wanted != null && (position < 1 || position > labelled.size())) {
            throw new BadInputException(
                    "frame",
                    "must be a position among the " + labelled.size()
                            + " kinds of line that recur in this body. They cannot all be read together, since they share no shape and no time.");
        }
        if (labelled.isEmpty()) {
            return timed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new LogKinds(
                            new LogFrame(lexer, LogLine.Detail.TIME, timed.get(0), lines, options, false),
                            digits + 1,
                            share,
                            null));
        }
        boolean minority = 2 * labelled.get(0).size() < lines.size()
                && !timed.isEmpty()
                && (options.select().differences() || options.select().wantsTimes());
        return Optional.of(new LogKinds(
                new LogFrame(lexer, LogLine.Detail.LABELS, labelled.get(position - 1), lines, options, true),
                digits,
                share,
                wanted == null && (mixed || minority)
                        ? doubt(labelled, withLabel, oneShape || !timed.isEmpty())
                        : null));
    }

    /** The positions of the kinds that have a value labelled as the caller's column. None if other options need more of a line. */
    private static List<Integer> withLabel(List<List<LogLine>> kinds, SelectOptions select) {
        String label = select.column();
        if (label == null
                || select.differences()
                || select.wantsTimes()
                || select.until() != null
                || select.weights() != null
                || !select.where().isEmpty()) {
            return List.of();
        }
        return IntStream.range(0, kinds.size())
                .filter(i ->
                        kinds.get(i).stream().anyMatch(line -> line.only(label).hasFrame()))
                .boxed()
                .toList();
    }

    private static LogFrame ofLabel(LogLexer lexer, List<LogLine> lexed, List<Line> all, ReadOptions options) {
        String label = Objects.requireNonNull(options.column());
        List<LogLine> values = lexed.stream()
                .map(line -> line.only(label))
                .filter(line -> !line.tokens().isEmpty())
                .toList();
        return new LogFrame(lexer, LogLine.Detail.ONE_LABEL, values, all, options, false);
    }

    /** Those that recur, commonest first. */
    private static List<List<LogLine>> kinds(List<LogLine> lines, LogLine.Detail detail) {
        return lines.stream()
                .filter(LogLine::hasFrame)
                .collect(Collectors.groupingBy(line -> line.key(detail), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(kind -> kind.size() >= LEAST_LINES)
                .sorted(Comparator.comparingInt(kind -> -kind.size()))
                .toList();
    }

    /** The other kinds that could be the data. Lines that all come first, or that never change, are a banner or a heartbeat. */
    private static List<List<LogLine>> rivals(List<List<LogLine>> kinds) {
        List<LogLine> main = kinds.get(0);
        return kinds.stream()
                .skip(1)
                .filter(kind -> {
                    boolean before = kind.get(kind.size() - 1).line().number()
                            < main.get(0).line().number();
                    return (before ? 2 : 8) * kind.size() >= main.size()
                            && kind.stream()
                                            .map(line -> line.line().text())
                                            .distinct()
                                            .count()
                                    > 1;
                })
                .toList();
    }

    /** {@code withLabel} has the kinds to offer; if it is empty, any may be. */
    private static UnsettledInputException doubt(
            List<List<LogLine>> kinds, List<Integer> withLabel, boolean mayTakeAll) {
        List<Offer> offers = new ArrayList<>(IntStream.range(0, kinds.size())
                .filter(i -> withLabel.isEmpty() || withLabel.contains(i))
                .limit(MOST_OFFERS)
                .mapToObj(i -> Offer.of(
                        "frame",
                        Integer.toString(i + 1),
                        "Read the lines like "
                                + BadInputException.quote(
                                        kinds.get(i).get(0).line().text().strip()) + "."))
                .toList());
        if (!withLabel.isEmpty()) {
            offers.add(Offer.of(
                    "frame",
                    "all",
                    "Read the value with that label from every kind of line, if it means the same in each."));
        } else if (mayTakeAll) {
            offers.add(Offer.of(
                    "frame", "all", "Read all kinds of line together, with what differs as a column of text."));
        }
        return new UnsettledInputException(
                "frame",
                "is needed, since the log has several kinds of line, such as "
                        + Choices.list(kinds.stream()
                                .limit(2)
                                .map(kind -> kind.get(0).line().text().strip())
                                .toList()) + ".",
                offers);
    }
}
