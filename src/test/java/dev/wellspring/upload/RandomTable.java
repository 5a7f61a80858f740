package dev.wellspring.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of random columns, written in a random dialect, with the values that a reader should find. */
final class RandomTable {
    record Written(byte[] bytes, String text, String query, double[] values) {}

    /** {@code values} is null for a column that is not to be read. */
    private record Column(String heading, List<String> cells, double[] values) {}

    private static final List<String> DATES = List.of(
            "uuuu-MM-dd HH:mm:ss",
            "uuuu-MM-dd'T'HH:mm:ss'Z'",
            "uuuu-MM-dd'T'HH:mm:ss.SSS'+02:00'",
            "dd/MM/uuuu HH:mm:ss",
            "MM/dd/uuuu HH:mm:ss",
            "M/d/uuuu h:mm:ss a",
            "dd.MM.uuuu HH:mm:ss",
            "d MMM uuuu HH:mm:ss",
            "MMMM d, uuuu h:mm:ss a",
            "dd-MMM-uu HH:mm:ss");

    private final SplittableRandom random;
    private final int rows;
    private final boolean decimalComma;
    private final String groupMark;
    private final boolean isLog;
    private final String separator;
    private final boolean headed;

    RandomTable(long seed) {
        random = new SplittableRandom(seed);
        rows = pick(12, 20, 40, 60, 150);
        isLog = random.nextInt(5) == 0;
        decimalComma = random.nextInt(4) == 0;
        separator = pick(",", ",", ",", ";", "\t", "|", " ", "aligned", "markdown");
        groupMark = isLog || random.nextInt(4) > 0 ? "" : decimalComma ? pick(".", "\u00a0") : pick(",", "'");
        headed = !isLog && (separator.length() > 1 || random.nextInt(4) > 0);
    }

    Written write() {
        int kind = random.nextInt(isLog ? 3 : 8);
        Column target = switch (kind) {
            case 0, 5, 6 -> reals("wait");
            case 1 -> integers("level");
            case 2 -> hex();
            case 3 -> durations();
            case 4 -> timestamps();
            default -> integers("size");
        };
        List<Column> columns =
                new ArrayList<>(List.of(isLog || kind == 4 || random.nextInt(4) > 0 ? target : withHoles(target)));
        double[] values = Arrays.stream(columns.get(0).values)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        if (headed && kind != 4 && random.nextInt(4) == 0) {
            columns.add(random.nextInt(2), reals("price"));
        }
        if (random.nextInt(3) == 0) {
            columns.add(random.nextInt(isLog ? 1 : columns.size() + 1), labels());
        }
        if (kind != 4 && random.nextInt(3) == 0) {
            columns.add(0, timestamps());
        }
        if (random.nextBoolean()) {
            columns.add(0, identifiers());
        }
        String text =
                String.join(pick("\n", "\n", "\r\n", "\r"), isLog ? log(columns) : table(columns)) + pick("", "\n");
        byte[] bytes = switch (random.nextInt(8)) {
            case 0 -> text.getBytes(StandardCharsets.UTF_16);
            case 1 -> ("\uFEFF" + text).getBytes(UTF_8);
            case 2 -> text.getBytes(Charset.forName("windows-1252"));
            default -> text.getBytes(UTF_8);
        };
        return new Written(bytes, text, kind == 4 ? "differences=true" : "", values);
    }

    private List<String> table(List<Column> columns) {
        List<List<String>> cells = new ArrayList<>();
        if (headed) {
            cells.add(columns.stream().map(Column::heading).toList());
        }
        IntStream.range(0, rows)
                .forEach(row -> cells.add(
                        columns.stream().map(column -> column.cells.get(row)).toList()));
        int[] widths = IntStream.range(0, columns.size())
                .map(column -> cells.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        boolean quotesAll = random.nextInt(6) == 0;
        String alignment = pick("-", "");
        List<String> lines = new ArrayList<>();
        for (List<String> row : cells) {
            lines.add(
                    switch (separator) {
                        case "aligned" ->
                            IntStream.range(0, row.size())
                                    .mapToObj(i -> ("%" + alignment + widths[i] + "s").formatted(row.get(i)))
                                    .collect(Collectors.joining("  "));
                        case "markdown" -> "| " + String.join(" | ", row) + " |";
                        default ->
                            row.stream()
                                    .map(cell -> quotesAll
                                                    || cell.contains(separator)
                                                    || cell.isEmpty() && (row.size() == 1 || separator.equals(" "))
                                            ? '"' + cell + '"'
                                            : cell)
                                    .collect(Collectors.joining(separator));
                    });
        }
        if (random.nextInt(8) == 0) {
            lines.add(random.nextInt(2, lines.size()), "");
        }
        if (separator.equals("markdown")) {
            lines.add(1, "|" + "---|".repeat(columns.size()));
        }
        if (random.nextInt(5) == 0) {
            lines.addAll(
                    0,
                    List.of(
                            pick("Export of 3 March 2025", "Run 7, day 2", "Gr\u00f6\u00dfen", "# written by a script"),
                            ""));
        } else if (random.nextInt(10) == 0) {
            lines.add(0, "```");
            lines.add("```");
        }
        return lines;
    }

    private List<String> log(List<Column> columns) {
        String lead = pick("", "INFO ", "[main] ", "I (%s) ", "[%s] ", "%s ", "%s -> ");
        String label = pick("value: ", "rng=", "Random number is ", "reading = ", "got ");
        String end = pick("", "", " ok", ";", " (fresh)");
        List<String> lines = new ArrayList<>(
                random.nextBoolean()
                        ? List.of()
                        : List.of(
                                "ets Jun  8 2016 00:22:57",
                                "rst:0x1 (POWERON),boot:0x13",
                                "load:0x3fff0030,len:1184",
                                "Ready."));
        for (int i = 0; i < rows; i++) {
            int row = i;
            List<String> cells = columns.stream()
                    .map(column -> column.cells
                            .get(row)
                            .replace(",", column.values == null && column.heading.equals("desk") ? "" : ","))
                    .toList();
            int used = lead.contains("%s") && cells.size() > 1 ? 1 : 0;
            lines.add(lead.replace("%s", used == 1 ? cells.get(0) : "dev")
                    + cells.subList(used, cells.size() - 1).stream()
                            .map(cell -> cell + " ")
                            .collect(Collectors.joining())
                    + label
                    + cells.get(cells.size() - 1)
                    + end);
        }
        if (random.nextInt(4) == 0) {
            lines.add(lines.size() - random.nextInt(6), "watchdog fed");
        }
        return lines;
    }

    private Column reals(String heading) {
        int decimals = pick(1, 2, 2, 3, 6);
        double scale = pick(1.0, 10.0, 800.0, 50_000.0);
        double from = pick(0.0, 0.0, -0.5, 0.15);
        return numbers(
                heading,
                () -> BigDecimal.valueOf(scale * (from + random.nextDouble()))
                        .setScale(decimals, RoundingMode.HALF_EVEN));
    }

    private Column integers(String heading) {
        long from = pick(0L, 1L, 100L, -50L);
        long size = pick(6L, 256L, 900L, 100_000L, 1L << 32);
        return numbers(heading, () -> BigDecimal.valueOf(from + random.nextLong(size)));
    }

    private Column numbers(String heading, Supplier<BigDecimal> value) {
        List<BigDecimal> values = Stream.generate(value).limit(rows).toList();
        return new Column(
                heading,
                values.stream()
                        .map(each -> {
                            String[] parts = each.toPlainString().split("\\.", -1);
                            return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", groupMark)
                                    + (parts.length > 1 ? (decimalComma ? "," : ".") + parts[1] : "");
                        })
                        .toList(),
                values.stream().mapToDouble(BigDecimal::doubleValue).toArray());
    }

    private Column hex() {
        String format = pick("0x%08x", "0x%X", "%08x", "%08X");
        long[] words = random.longs(rows, 0, 1L << 32).toArray();
        return new Column(
                "word",
                Arrays.stream(words).mapToObj(format::formatted).toList(),
                Arrays.stream(words).asDoubleStream().toArray());
    }

    private Column durations() {
        LongFunction<String> style = pick(
                seconds -> "%d:%02d:%02d".formatted(seconds / 3600, seconds / 60 % 60, seconds % 60),
                seconds -> Duration.ofSeconds(seconds).toString(),
                seconds -> seconds + " s",
                seconds -> seconds / 60 + "m " + seconds % 60 + "s");
        long[] seconds = random.longs(rows, 1, 9000).toArray();
        return new Column(
                "length",
                Arrays.stream(seconds).mapToObj(style).toList(),
                Arrays.stream(seconds).asDoubleStream().toArray());
    }

    /** Its values are the gaps between them. */
    private Column timestamps() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(DATES.get(random.nextInt(DATES.size())), Locale.ENGLISH);
        long[] gaps = random.longs(rows - 1, 1, pick(60, 4000, 90_000)).toArray();
        List<LocalDateTime> times =
                new ArrayList<>(List.of(LocalDateTime.of(2025, 1, 1, 0, 0).plusSeconds(random.nextLong(30_000_000))));
        Arrays.stream(gaps).forEach(gap -> times.add(times.get(times.size() - 1).plusSeconds(gap)));
        return new Column(
                "time",
                times.stream().map(format::format).toList(),
                Arrays.stream(gaps).asDoubleStream().toArray());
    }

    private Column identifiers() {
        int step = pick(1, 1, 4, 900);
        long[] id = {pick(0L, 1L, 1L, 95L, 10_400L)};
        return new Column(
                pick("id", "ticket", "Nr", "run"),
                Stream.generate(() -> "" + (id[0] += random.nextInt(1, step + 1)))
                        .limit(rows)
                        .toList(),
                null);
    }

    private Column labels() {
        return new Column(
                "desk",
                Stream.generate(() -> pick("front", "phone", "back, left", "web chat"))
                        .limit(rows)
                        .toList(),
                null);
    }

    private Column withHoles(Column full) {
        String mark = pick("", "NA", "NaN", "null", "#N/A", "-");
        List<String> cells = new ArrayList<>(full.cells);
        double[] values = full.values.clone();
        random.ints(2, headed ? 0 : 1, rows).forEach(row -> {
            cells.set(row, mark);
            values[row] = Double.NaN;
        });
        return new Column(full.heading, cells, values);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
