package dev.wellspring.upload.text;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table of numbers amid a program's other output, as simulators print their steps. It is found by a heading that the caller names. */
record EmbeddedTable(String heading, List<String> header) implements Dialect {
    private static final int LEAST_ROWS = 3;

    static Optional<EmbeddedTable> under(String heading, List<Line> lines) {
        return IntStream.range(0, lines.size() - LEAST_ROWS)
                .filter(i -> lines.get(i).text().contains(heading))
                .filter(i -> {
                    List<String> header = words(lines.get(i));
                    return header.contains(heading)
                            && isHeader(header)
                            && lines.subList(i + 1, i + 1 + LEAST_ROWS).stream()
                                    .allMatch(line -> isData(words(line), header));
                })
                .mapToObj(i -> new EmbeddedTable(heading, words(lines.get(i))))
                .findFirst();
    }

    /** Gives each copy of the header, and the rows under it until another table of the same width starts. */
    @Override
    public Row.Reader rows(InputStream utf8, int skip) throws IOException {
        ByteWindow window = new ByteWindow(utf8, skip);
        return new Row.Reader() {
            private boolean inside;
            private long outside;
            private String others = "";

            @Override
            public @Nullable Row next() throws IOException {
                for (Line line = Line.next(window); line != null; line = Line.next(window)) {
                    List<String> cells = words(line);
                    if (cells.size() == header.size() && isHeader(cells)) {
                        inside = cells.equals(header);
                    }
                    if (others.isEmpty() && cells.contains(heading) && isHeader(cells) && !cells.equals(header)) {
                        others = " Line " + line.number()
                                + " has the heading among other columns; to read those, set skip=" + (line.number() - 1)
                                + ".";
                    }
                    if (inside && (cells.equals(header) || isData(cells, header))) {
                        return Row.of(line.number(), 0, cells);
                    }
                    outside++;
                }
                return null;
            }

            @Override
            public Optional<List<String>> passedOver() {
                return Optional.of(
                        outside == 0
                                ? List.of()
                                : List.of("Passed over as outside the table with that heading: " + outside
                                        + (outside == 1 ? " line." : " lines.") + others));
            }
        };
    }

    @Override
    public Reading reading() {
        return Reading.NONE.with(Reading.DELIMITER, ReadOptions.name(ReadOptions.SPACES));
    }

    private static boolean isHeader(List<String> cells) {
        return cells.size() > 1 && cells.stream().allMatch(cell -> Character.isLetter(cell.charAt(0)));
    }

    /** A cell such as nan is kept, so that it is reported. */
    private static boolean isData(List<String> cells, List<String> header) {
        return cells.size() == header.size()
                && Numerals.isDecimal(cells.get(0))
                && 2 * cells.stream().filter(Numerals::isDecimal).count() >= cells.size();
    }

    private static List<String> words(Line line) {
        return List.of(line.text().strip().split("\\s+", -1));
    }
}
