package dev.wellspring.upload.binary;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a dump of xxd, od or hexdump lays out its lines: an offset, groups of digits, and perhaps the bytes as characters.
 *
 * @param groupBytes the bytes that one group stands for
 * @param highFirst xxd writes a group's bytes in order; the others write a little-endian number
 */
record DumpLayout(int offsetRadix, int radix, int groupBytes, boolean highFirst) {
    private static final Pattern OFFSET = Pattern.compile("(\\p{XDigit}{6,16})(:?)(?:\\s++(.*))?");

    /** The digits of od's offsets, which are octal unless it is told otherwise. */
    private static final int OD_OFFSET = 7;

    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Where the column of characters starts: in bars for hexdump, and in angles for od. */
    private static final Pattern CHARACTERS = Pattern.compile("\\s[|>]");

    /** One line. An offset alone ends the dump, and gives its length. */
    record Line(String offset, boolean colon, List<String> groups) {
        static @Nullable Line parse(String text) {
            Matcher line = OFFSET.matcher(text);
            if (!line.matches()) {
                return null;
            }
            boolean colon = !line.group(2).isEmpty();
            String rest = line.group(3) == null ? "" : line.group(3);
            Matcher characters = CHARACTERS.matcher(rest);
            int end = colon ? rest.indexOf("  ") : characters.find() ? characters.start() : -1;
            return new Line(
                    line.group(1),
                    colon,
                    SPACES.splitAsStream(end < 0 ? rest : rest.substring(0, end))
                            .filter(group -> !group.isEmpty())
                            .toList());
        }
    }

    /** The layout under which the offsets of the first lines agree with their groups, if there is one. */
    static Optional<DumpLayout> of(List<String> firstLines) {
        List<@Nullable Line> parsed = new ArrayList<>();
        firstLines.stream().takeWhile(line -> !line.equals("*")).forEach(line -> parsed.add(Line.parse(line)));
        List<Line> lines = parsed.stream().filter(Objects::nonNull).toList();
        boolean folded = parsed.size() < firstLines.size();
        if (lines.size() < parsed.size()
                || lines.size() < (folded ? 1 : 2)
                || lines.get(0).groups().isEmpty()) {
            return Optional.empty();
        }
        for (int radix : new int[] {16, 2, 8, 10}) {
            for (int groupBytes = 1; groupBytes <= Long.BYTES; groupBytes *= 2) {
                for (int offsetRadix :
                        lines.get(0).offset().length() == OD_OFFSET ? new int[] {8, 16, 10} : new int[] {16, 8, 10}) {
                    DumpLayout layout = new DumpLayout(
                            offsetRadix, radix, groupBytes, lines.get(0).colon());
                    if (layout.fits(lines)) {
                        return Optional.of(layout);
                    }
                }
            }
        }
        return Optional.empty();
    }

    long offset(Line line) {
        return Long.parseLong(line.offset(), offsetRadix);
    }

    /** The bytes of a line. xxd shortens the last group of a file, where od pads it. */
    byte[] bytes(Line line) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String group : line.groups()) {
            long value = group.startsWith("-") ? Long.parseLong(group, radix) : Long.parseUnsignedLong(group, radix);
            int size = highFirst ? Math.min(groupBytes, group.length() * groupBytes / digits()) : groupBytes;
            if (size < Long.BYTES && (value < 0 ? ~value : value) >>> (Byte.SIZE * size) != 0) {
                throw new NumberFormatException(group);
            }
            for (int i = 0; i < size; i++) {
                bytes.write((int) (value >>> (Byte.SIZE * (highFirst ? size - 1 - i : i))));
            }
        }
        return bytes.toByteArray();
    }

    private boolean fits(List<Line> lines) {
        // Only decimal groups have no leading zeros, and a table of decimals may well start with a count.
        boolean shaped = radix == 10
                ? lines.get(0).offset().length() <= OD_OFFSET
                        && lines.get(0).groups().size() * groupBytes == 16
                        && lines.stream()
                                .flatMap(line -> line.groups().stream())
                                .noneMatch(group -> group.matches("0\\d+"))
                : lines.get(0).groups().stream().allMatch(group -> group.length() == digits());
        try {
            for (int i = 0; shaped && i < lines.size() - 1; i++) {
                long spare = offset(lines.get(i)) + bytes(lines.get(i)).length - offset(lines.get(i + 1));
                shaped = spare == 0
                        || (spare > 0
                                && spare < groupBytes
                                && lines.get(i + 1).groups().isEmpty());
            }
            return shaped && offset(lines.get(0)) >= 0;
        } catch (NumberFormatException otherRadix) {
            return false;
        }
    }

    private int digits() {
        int bitsPerDigit = Integer.numberOfTrailingZeros(radix);
        return (Byte.SIZE * groupBytes + bitsPerDigit - 1) / bitsPerDigit;
    }
}
