package dev.wellspring.upload.text;

import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.cell.DurationType;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Columns that are lined up under a header with spaces. Their cells and headings may have spaces of their own, and may be empty.
 *
 * @param starts where each column but the first begins
 */
record AlignedColumns(long headerLine, List<Integer> starts) implements Dialect {
    private static final int LONGEST_LINE = 2000;
    private static final int MOST_TITLES = 40;
    private static final Pattern NUMBER = Pattern.compile("(?:^|\\s)(?:[-+$]?\\d|PT\\d)");

    /** One for each of the first lines that could be the header. */
    static List<AlignedColumns> of(List<Line> all) {
        List<Line> lines = all.stream()
                .filter(line -> !Row.of(0, 0, List.of(line.text().strip())).isRule())
                .toList();
        if (lines.stream()
                .anyMatch(line ->
                        line.text().length() > LONGEST_LINE || line.text().contains("\t"))) {
            return List.of();
        }
        return IntStream.range(1, Math.min(lines.size(), MOST_TITLES))
                .filter(i -> lines.get(i - 1).text().strip().contains(" ")
                        && !NUMBER.matcher(lines.get(i - 1).text()).find())
                .limit(4)
                .mapToObj(first -> under(lines, first))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Finds the gutters: the places at which the header and every row from {@code first} on have a space. */
    private static Optional<AlignedColumns> under(List<Line> lines, int first) {
        BitSet header = filled(lines.get(first - 1).text());
        BitSet body = new BitSet();
        for (int i = first;
                i < lines.size()
                        && (i == first
                                || lines.get(i).number() == lines.get(i - 1).number() + 1
                                || i < lines.size() - 3);
                i++) {
            body.or(filled(lines.get(i).text()));
        }
        BitSet any = (BitSet) body.clone();
        any.or(header);
        List<Integer> starts = new ArrayList<>();
        int open = any.nextSetBit(0);
        for (int gap = any.nextClearBit(open); any.nextSetBit(gap) > 0; gap = any.nextClearBit(any.nextSetBit(gap))) {
            int next = any.nextSetBit(gap);
            int end = any.nextClearBit(next);
            // One space parts columns only between two that each have a heading and cells. Row names have no heading.
            boolean leftWhole = !body.get(open, gap).isEmpty()
                    && (!header.get(open, gap).isEmpty()
                            || starts.isEmpty() && !isTimeAt(lines.get(first).text(), next));
            if (next - gap > 1
                    || leftWhole
                            && !header.get(next, end).isEmpty()
                            && !body.get(next, end).isEmpty()) {
                starts.add(next);
                open = next;
            }
        }
        return starts.isEmpty()
                ? Optional.empty()
                : Optional.of(new AlignedColumns(lines.get(first - 1).number(), starts));
    }

    @Override
    public Row.Reader rows(InputStream utf8, int skip) throws IOException {
        ByteWindow window = new ByteWindow(utf8, skip);
        return () -> {
            Line line = Line.next(window);
            return line == null ? null : Row.of(line.number(), 0, split(line.text()));
        };
    }

    @Override
    public Reading reading() {
        return Reading.NONE.with(Reading.DELIMITER, "aligned");
    }

    /** A line that does not keep to the gutters is one cell, so that it is reported and no number is cut in two. */
    private List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        int from = 0;
        for (int start : starts) {
            int cut = Math.min(start, line.length());
            while (cut > from && cut < line.length() && line.charAt(cut - 1) != ' ' && line.charAt(cut) != ' ') {
                cut--;
            }
            if (cut < start - 1 && cut < line.length() && (cut == from || start - cut > 3)) {
                return Collections.nCopies(
                        line.chars().filter(Character::isLetter).count() > line.length() / 3 ? 1 : starts.size() + 1,
                        Decoding.trim(line));
            }
            cells.add(Decoding.trim(line.substring(from, cut)));
            from = cut;
        }
        cells.add(Decoding.trim(line.substring(from)));
        return cells;
    }

    private static boolean isTimeAt(String line, int at) {
        return at < line.length() && DurationType.endOfClock(line, at) > at;
    }

    private static BitSet filled(String line) {
        BitSet filled = new BitSet();
        IntStream.range(0, line.length()).filter(i -> line.charAt(i) != ' ').forEach(filled::set);
        return filled;
    }
}
