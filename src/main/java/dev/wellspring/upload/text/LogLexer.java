package dev.wellspring.upload.text;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.MissingMarks;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.cell.DurationType;
import dev.wellspring.upload.cell.HexType;
import dev.wellspring.upload.cell.TimestampType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a log's line into values, marks and runs of words.
 *
 * @param hexDigits the length of the log's hexadecimal words that have no 0x; 0 if it has none
 * @param commaInNumbers a lone comma between digits is part of a number
 * @param commaInThousands so is one with just three digits after it
 */
record LogLexer(int hexDigits, boolean commaInNumbers, boolean commaInThousands) {
    enum Kind {
        VALUE,
        WORDS,
        MARK
    }

    record Token(Kind kind, String text) {
        boolean assigns() {
            return kind == Kind.MARK && (text.equals(":") || text.equals("="));
        }

        String lastWord() {
            return text.substring(text.lastIndexOf(' ') + 1);
        }
    }

    private static final String MARKS = "=:,;()[]{}<>|\"#@";
    private static final Pattern NUMBER = Pattern.compile(
            "[-+\u2212]?\\p{Sc}?(?:\\d++(?:,\\d++)*+(?:\\.\\d*+)?+|\\.\\d++)(?:[eE][-+]?\\d++)?+(?:[%\u00b0\\p{L}][\\p{L}/]{0,6}(?:\\d[\\d.]*+[hms]s?){0,2})?");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{Alnum}]+");
    private static final Pattern MORE_COMMAS = Pattern.compile("\\d,\\d++,\\d");
    private static final Pattern PADDED_SIGN = Pattern.compile("[-+] ++\\d");
    /** Programs change these with the size of a value, so they must stay with it. */
    private static final Pattern SCALED_UNIT =
            Pattern.compile("[kKMGT]i?[Bb](?:ytes?|its?|ps)?|B|\\p{L}{1,6}/s(?:ec)?|[mk]?[gVW]|[mck]m|mA|[kMG]?Hz");

    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}(?:,\\d{3})++(?!\\d|,\\d|\\.\\d*+,\\d)");
    private static final Pattern FRACTION = Pattern.compile("(\\d++)/(\\d++)");

    static LogLexer of(List<Line> lines, boolean commaMayJoin) {
        // The longest word of each line that is hexadecimal and no decimal number.
        List<String> mixed = lines.stream()
                .flatMap(line -> NOT_ALPHANUMERIC
                        .splitAsStream(line.text())
                        .filter(word -> HexType.isDigits(word)
                                && word.chars().anyMatch(Character::isDigit)
                                && Double.isNaN(NumberSyntax.POINT.parse(word)))
                        .max(Comparator.comparingInt(String::length))
                        .stream())
                .toList();
        boolean hex = 5 * mixed.size() >= lines.size()
                && mixed.stream().distinct().count() > 2
                && HexType.mixesLettersAndDigits(mixed);
        return new LogLexer(
                hex ? mixed.stream().mapToInt(String::length).max().orElse(0) : 0,
                commaMayJoin
                        && lines.stream()
                                                .filter(line -> MORE_COMMAS
                                                        .matcher(line.text())
                                                        .find())
                                                .count()
                                        * 2
                                < lines.size(),
                !commaMayJoin);
    }

    List<Token> tokens(String line) {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < line.length(); ) {
            char c = line.charAt(at);
            if (Decoding.isBlank(c)) {
                at++;
            } else if (c == '"' && line.indexOf('"', at + 1) > 0) {
                at = addQuoted(line, at, tokens);
            } else if ((c == '-' || c == '+')
                    && at > 0
                    && MARKS.indexOf(line.charAt(at - 1)) >= 0
                    && PADDED_SIGN.matcher(line).region(at, line.length()).lookingAt()) {
                // Scales and meters print the sign first, and then pad the number with spaces.
                int digits = at
                        + 1
                        + (int) line.chars()
                                .skip(at + 1L)
                                .takeWhile(space -> space == ' ')
                                .count();
                at = endOfAtom(line, digits);
                addAtom(c + line.substring(digits, at), false, tokens);
            } else if (c == ',' && isInsideWords(line, at, tokens)) {
                at++;
            } else if (MARKS.indexOf(c) >= 0 || line.startsWith("->", at)) {
                tokens.add(new Token(Kind.MARK, String.valueOf(line.charAt(at++))));
            } else {
                int end = endOfTime(line, at);
                if (end > at) {
                    tokens.add(new Token(Kind.VALUE, line.substring(at, end)));
                } else {
                    end = endOfAtom(line, at);
                    addAtom(
                            line.substring(at, end),
                            end < line.length() && ":=".indexOf(line.charAt(end)) >= 0,
                            tokens);
                }
                at = end;
            }
        }
        return tokens;
    }

    /** A comma between two words is prose, unless the second is a label. */
    private boolean isInsideWords(String line, int comma, List<Token> tokens) {
        if (tokens.isEmpty()
                || tokens.get(tokens.size() - 1).kind != Kind.WORDS
                || comma + 2 >= line.length()
                || line.charAt(comma + 1) != ' '
                || !Character.isLetter(line.charAt(comma + 2))) {
            return false;
        }
        int end = endOfAtom(line, comma + 2);
        return (end == line.length() || ":=".indexOf(line.charAt(end)) < 0) && !isValue(line.substring(comma + 2, end));
    }

    private int addQuoted(String line, int at, List<Token> tokens) {
        int end = line.indexOf('"', at + 1);
        String inside = line.substring(at + 1, end);

        tokens.add(new Token(
                !inside.isEmpty() && (isValue(inside) || endOfTime(inside, 0) == inside.length())
                        ? Kind.VALUE
                        : Kind.WORDS,
                inside));
        return end + 1;
    }

    /** A timestamp starts with a digit or a capital, and has a separator among its first characters. */
    private static int endOfTime(String line, int at) {
        char first = line.charAt(at);
        int after = at;
        while (after < line.length()
                && after - at < 10
                && (Character.isDigit(first)
                        ? Character.isDigit(line.charAt(after))
                        : Character.isLetter(line.charAt(after)))) {
            after++;
        }
        if (after == at
                || after + 1 >= line.length()
                || Character.isLowerCase(first)
                || (Character.isDigit(first) ? "-/.: T" : " ,.").indexOf(line.charAt(after)) < 0) {
            return at;
        }
        return line.charAt(after) == ':' ? DurationType.endOfClock(line, at) : TimestampType.endOf(line, at);
    }

    private int endOfAtom(String line, int from) {
        int at = from + 1;
        for (; at < line.length() && !Decoding.isBlank(line.charAt(at)) && !line.startsWith("->", at); at++) {
            boolean inNumber = commaInNumbers
                    && line.charAt(at) == ','
                    && at + 1 < line.length()
                    && Character.isDigit(line.charAt(at + 1))
                    && Numerals.allDigits(line.substring(line.charAt(from) == '-' ? from + 1 : from, at));
            boolean inThousands = commaInThousands
                    && line.charAt(at) == ','
                    && THOUSANDS.matcher(line).region(from, line.length()).lookingAt();
            if (MARKS.indexOf(line.charAt(at)) >= 0 && !inNumber && !inThousands) {
                break;
            }
        }
        return at;
    }

    private void addAtom(String written, boolean isLabel, List<Token> tokens) {
        String atom =
                written.length() > 2 && written.endsWith(".") ? written.substring(0, written.length() - 1) : written;
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        Matcher fraction = atom.indexOf('/') > 0 ? FRACTION.matcher(atom) : null;
        if (fraction != null && fraction.matches()) {
            tokens.addAll(List.of(
                    new Token(Kind.VALUE, fraction.group(1)),
                    new Token(Kind.MARK, "/"),
                    new Token(Kind.VALUE, fraction.group(2))));
        } else if (isValue(atom) && !(isLabel && Character.isLetter(atom.charAt(0)))) {
            tokens.add(new Token(Kind.VALUE, atom));
        } else if (last != null
                && (last.kind == Kind.WORDS
                        || last.kind == Kind.VALUE
                                && !isLabel
                                && (DurationType.isUnit(atom)
                                        || SCALED_UNIT.matcher(atom).matches())
                                && Numerals.isDecimal(last.text.replace(",", "")))) {
            tokens.set(tokens.size() - 1, new Token(last.kind, last.text + " " + atom));
        } else {
            tokens.add(new Token(Kind.WORDS, atom));
        }
    }

    private boolean isValue(String atom) {
        if (Numerals.allDigits(atom)
                || MissingMarks.isMissing(atom)
                || HexType.hasPrefix(atom) && HexType.isDigits(atom.substring(2))) {
            return true;
        }
        if (atom.length() <= hexDigits
                && HexType.isDigits(atom)
                && (atom.length() >= Math.min(hexDigits - 1, 6) || atom.chars().anyMatch(Character::isDigit))) {
            return true;
        }
        return !Character.isLetter(atom.charAt(0))
                && atom.length() < 48
                && NUMBER.matcher(atom).matches();
    }
}
