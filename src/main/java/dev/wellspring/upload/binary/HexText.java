package dev.wellspring.upload.binary;

import dev.wellspring.data.BitStream;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hexadecimal digits, in one run or in groups, with or without 0x. */
public final class HexText implements BitFormat {
    private static final String SEPARATORS = ",:";
    private static final Pattern BETWEEN = Pattern.compile("[\\s" + SEPARATORS + "]+");
    private static final Pattern GROUP = Pattern.compile("\\p{XDigit}+");
    private static final Pattern PREFIX = Pattern.compile("^0[xX]");
    private static final Pattern LABEL = Pattern.compile("[a-fA-F]++(?::\\h|:(?=[\\d\\h]++$)|\\h(?=[\\d\\h]++$))");

    /** Two months are spelt with hexadecimal digits alone. */
    private static final Pattern DATED = Pattern.compile("(?i)\\b(?:feb|dec)\\b[\\d\\h,]{1,12}\\d:\\d\\d");

    private static final int JUDGED = 4096;

    /** Six digits in sixteen are letters. One in eight allows for a bad generator, and not for a heading over numbers. */
    private static final int DIGITS_PER_LETTER = 8;

    @Override
    public String id() {
        return "hex";
    }

    @Override
    public boolean recognises(Content content) {
        List<String> groups = groups(content);
        String digits = String.join("", groups);
        // A number such as 1e5 has a letter too.
        long letters =
                digits.chars().filter(c -> c > '9' && c != 'e' && c != 'E').count();
        return digits.length() >= 32
                && groups.stream().allMatch(GROUP.asMatchPredicate())
                && letters * DIGITS_PER_LETTER >= digits.length()
                && !isLabelled(content.firstLines(50))
                && content.firstLines(50).stream().noneMatch(DATED.asPredicate());
    }

    /** A label such as adc is made of hexadecimal digits too, but it is the same on every line of a log. */
    private static boolean isLabelled(List<String> lines) {
        Matcher first = LABEL.matcher(lines.get(0));
        return first.lookingAt()
                && lines.stream().distinct().count() > 2
                && lines.stream().allMatch(line -> line.startsWith(first.group()));
    }

    /** A group of just one word is a number, with its high digits first. */
    @Override
    public ByteOrder order(Content content) {
        int width = wordDigits(groups(content));
        return width == 8 || width == 16 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    @Override
    public BitStream bits(Content content, ReadOptions options) throws IOException {
        List<String> groups = groups(content);
        int width = wordDigits(groups);
        boolean unpadded =
                groups.stream().limit(Math.max(0, groups.size() - 1)).anyMatch(group -> group.length() < width);
        return new Digits(content, options, unpadded ? width : 0);
    }

    /** Whether the digits come in groups of up to 64 bits. */
    public static boolean hasWords(Content content) {
        return wordDigits(groups(content)) > 0 && !content.start().contains(":");
    }

    private static List<String> groups(Content content) {
        String start = content.start();
        return BETWEEN.splitAsStream(Decoding.trim(start.substring(0, Math.min(start.length(), JUDGED))))
                .map(group -> PREFIX.matcher(group).replaceFirst(""))
                .filter(group -> !group.isEmpty())
                .toList();
    }

    /** The digits of a word, if each group is one; otherwise 0. */
    private static int wordDigits(List<String> groups) {
        int longest = groups.stream().mapToInt(String::length).max().orElse(0);
        return longest <= 16 ? longest : 0;
    }

    private static final class Digits extends TextBits {
        /** Where %x has dropped leading zeros, the digits that each group should have; otherwise 0. */
        private final int padTo;

        private long group;
        private int held;
        private boolean groupBegun;

        Digits(Content content, ReadOptions options, int padTo) throws IOException {
            super(content, options, "hex digits");
            this.padTo = padTo;
        }

        @Override
        void take(char c) {
            if (HexFormat.isHexDigit(c)) {
                if (held == (padTo == 0 ? 16 : padTo)) {
                    overflow();
                }
                group = (group << 4) | HexFormat.fromHexDigit(c);
                held++;
            } else if ((c == 'x' || c == 'X') && held == 1 && group == 0 && !groupBegun) {
                held = 0;
            } else if (Decoding.isBlank(c) || SEPARATORS.indexOf(c) >= 0) {
                flush(held == 0 ? 0 : Math.max(held, padTo));
                groupBegun = false;
            } else {
                throw stray(c);
            }
        }

        private void overflow() {
            if (padTo > 0) {
                throw fault("has a hex number of more than the " + padTo + " digits that the first ones have.");
            }
            flush(held);
            groupBegun = true;
        }

        private void flush(int digits) {
            for (int i = digits - 1; i >= 0; i--) {
                put(group >>> (4 * i), 4);
            }
            group = 0;
            held = 0;
        }
    }
}
