package dev.wellspring.upload.binary;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.BitStream;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Base64 in either alphabet of RFC 4648, on one line or many, each of which may have its own padding. */
public final class Base64Text implements BitFormat {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final Pattern LINE = Pattern.compile("[\\w+/-]{16,}+={0,2}");

    private static final Pattern BASE32 = Pattern.compile("[A-Z2-7=\\s]++|[a-z2-7=\\s]++");

    /** A run of so few letters, all in one case, is labels such as H and T. */
    private static final int MOST_LABELS = 12;

    @Override
    public String id() {
        return "base64";
    }

    /** Lines of one length that are mostly letters. */
    @Override
    public boolean recognises(Content content) {
        List<String> lines = content.firstLines(50);
        List<String> full = lines.subList(0, Math.min(lines.size(), Math.max(1, lines.size() - 1)));
        String text = String.join("", lines);
        return text.length() >= 32
                && full.stream()
                        .allMatch(line -> line.length() == full.get(0).length()
                                && LINE.matcher(line).matches())
                && text.chars().allMatch(c -> c == '=' || digit((char) c) >= 0)
                && 2 * text.chars().filter(Character::isLetter).count() > text.length()
                && (lines.size() != 2 || !Numerals.allDigits(lines.get(1)))
                && !areTokens(full, text)
                && !(BASE32.matcher(text).matches() && text.chars().distinct().count() <= MOST_LABELS);
    }

    @Override
    public BitStream bits(Content content, ReadOptions options) throws IOException {
        if (options.encoding() == null
                && BASE32.matcher(content.start().strip()).matches()) {
            throw new BadInputException(
                    "body", "looks like base32, which is not read. Send its bytes, or hex or base64.");
        }
        return new TextBits(content, options, "base64") {
            private int pending;
            private int count;

            @Override
            void take(char c) {
                int digit = digit(c);
                if (digit >= 0) {
                    pending = (pending << 6) | digit;
                    count += 6;
                    if (count >= Byte.SIZE) {
                        count -= Byte.SIZE;
                        put(pending >>> count, Byte.SIZE);
                    }
                } else if (c == '=') {
                    count = 0;
                } else if (!Decoding.isBlank(c)) {
                    throw stray(c);
                }
            }
        };
    }

    private static int digit(char c) {
        return c == '+' || c == '-' ? 62 : c == '/' || c == '_' ? 63 : ALPHABET.indexOf(c);
    }

    /** Tokens of a smaller alphabet lack the last two symbols, and keys may share a prefix. */
    private static boolean areTokens(List<String> lines, String text) {
        return lines.size() > 2
                && (text.length() > 500 && text.chars().noneMatch(c -> digit((char) c) >= ALPHABET.length())
                        || lines.stream().allMatch(line -> line.regionMatches(0, lines.get(0), 0, 3))
                                && lines.stream().distinct().count() > 2);
    }
}
