package dev.wellspring.upload.text;

import dev.wellspring.upload.cell.HexType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A log's line as tokens. */
record LogLine(Line line, List<LogLexer.Token> tokens) {
    private static final Pattern RATE = Pattern.compile("\\p{L}++/\\p{L}++");

    /** How much of a line makes its kind. */
    enum Detail {
        /** The order of values, marks and words, and the label before each value that is assigned with : or =. */
        LABELS,
        /** The order alone. */
        SHAPE,
        /** The order, up to the first time. The rest is a message. */
        TIME,
        /** Only the value with the label that the caller names. */
        ONE_LABEL
    }

    /** Lines of one kind have the same key. */
    String key(Detail detail) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            LogLexer.Token token = tokens.get(i);
            key.append(
                    switch (token.kind()) {
                        case MARK -> token.text();
                        case VALUE -> "*";
                        case WORDS ->
                            detail == Detail.LABELS
                                            && i + 2 < tokens.size()
                                            && tokens.get(i + 1).assigns()
                                            && isValue(i + 2)
                                    ? " " + token.lastWord()
                                    : "_";
                    });
        }
        return key.toString();
    }

    /** The same line with all that follows its first time as one run of words. */
    LogLine upToTime() {
        int time = IntStream.range(0, tokens.size())
                .filter(i -> isValue(i) && tokens.get(i).text().contains(":"))
                .boxed()
                // A whole timestamp is longer than a bare time, which may be part of a name.
                .min(Comparator.comparing(i -> tokens.get(i).text().length() < 14))
                .orElse(-1);
        List<LogLexer.Token> fewer = new ArrayList<>(tokens.subList(0, time + 1));
        fewer.add(new LogLexer.Token(
                LogLexer.Kind.WORDS,
                tokens.stream().skip(time + 1L).map(LogLexer.Token::text).collect(Collectors.joining(" "))));
        return new LogLine(line, fewer);
    }

    /**
     * The same line with only this label and its value; with nothing unless the label occurs just once. A bound such as "<1 sec" is
     * kept as the value, so that it is reported and not passed over.
     */
    LogLine only(String label) {
        List<LogLexer.Token> values = new ArrayList<>();
        for (int slot = 1; slot < tokens.size(); slot++) {
            int before = labelOf(slot);
            if (isValue(slot) && isLabel(before, label)) {
                values.add(tokens.get(slot));
            } else if (isValue(slot) && tokens.get(slot - 1).text().matches("[<>]") && isLabel(slot - 2, label)) {
                values.add(new LogLexer.Token(
                        LogLexer.Kind.VALUE,
                        tokens.get(slot - 1).text() + tokens.get(slot).text()));
            }
        }
        return new LogLine(
                line,
                values.size() == 1
                        ? List.of(new LogLexer.Token(LogLexer.Kind.WORDS, label), values.get(0))
                        : List.of());
    }

    private boolean isLabel(int slot, String label) {
        return slot >= 0
                && tokens.get(slot).kind() == LogLexer.Kind.WORDS
                && tokens.get(slot).lastWord().equalsIgnoreCase(label);
    }

    boolean isValue(int slot) {
        return slot < tokens.size() && tokens.get(slot).kind() == LogLexer.Kind.VALUE;
    }

    /** The slot of the words that label a value; -1 if there are none. A rate such as "ns/op" labels the value before it. */
    int labelOf(int slot) {
        if (isRate(slot + 1)) {
            return slot + 1;
        }
        if (isRate(slot - 1)) {
            return -1;
        }
        int before = slot - 1;
        while (before > 0
                && (tokens.get(before).assigns() || tokens.get(before).text().equals("#"))) {
            before--;
        }
        return before >= 0 && tokens.get(before).kind() == LogLexer.Kind.WORDS && (isValue(slot) || before < slot - 1)
                ? before
                : -1;
    }

    private boolean isRate(int slot) {
        return slot > 0
                && slot < tokens.size()
                && isValue(slot - 1)
                && (slot + 1 == tokens.size() || !tokens.get(slot + 1).assigns())
                && tokens.get(slot).text().indexOf('/') > 0
                && RATE.matcher(tokens.get(slot).text()).matches()
                && !isAssigned(slot - 1);
    }

    private boolean isAssigned(int slot) {
        return slot > 0 && tokens.get(slot - 1).assigns();
    }

    long digits() {
        return IntStream.range(0, tokens.size())
                .filter(this::isValue)
                .mapToLong(i ->
                        tokens.get(i).text().chars().filter(Character::isDigit).count())
                .sum();
    }

    /** A bare list of numbers is no log. */
    boolean hasFrame() {
        return (digits() > 0
                        || IntStream.range(0, tokens.size())
                                .anyMatch(i -> isValue(i)
                                        && HexType.isDigits(tokens.get(i).text())))
                && tokens.stream()
                        .anyMatch(token -> token.kind() == LogLexer.Kind.WORDS
                                || token.text().contains(":")
                                || token.kind() == LogLexer.Kind.MARK && !",;|/".contains(token.text()))
                && tokens.size() > 1;
    }
}
