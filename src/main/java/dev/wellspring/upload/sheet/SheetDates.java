package dev.wellspring.upload.sheet;

import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** A sheet holds a date or a time as a number of days, and only the cell's format says so. ECMA-376, part 1, 18.8.30 and 18.17.4. */
final class SheetDates {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\[(?![hms]+])[^]]*]|(?i)general");
    private static final double LAST_DAY = 400_000;

    private final LocalDate epoch;
    private final Map<String, String> codes = new HashMap<>();

    SheetDates(boolean from1904) {
        epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** As ISO 8601 or h:mm:ss, to the millisecond; empty for a cell that is an ordinary number. */
    Optional<String> text(Cell cell, double days) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        String code = id >= 14 && id <= 17 || id == 22
                ? "d"
                : id >= 18 && id <= 21 || id >= 45 && id <= 47
                        ? "h"
                        : codes.computeIfAbsent(
                                format,
                                each -> LITERALS.matcher(each).replaceAll("").toLowerCase(Locale.ROOT));
        boolean date = code.contains("d") || code.contains("y");
        if (days < 0 || days > LAST_DAY || !date && !code.contains("h") && !code.contains("s")) {
            return Optional.empty();
        }
        Duration length = Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis()));
        String clock = String.format(
                        Locale.ROOT,
                        "%02d:%02d:%02d",
                        date ? length.toHoursPart() : length.toHours(),
                        length.toMinutesPart(),
                        length.toSecondsPart())
                + (length.toMillisPart() == 0 ? "" : String.format(Locale.ROOT, ".%03d", length.toMillisPart()));
        return Optional.of(date ? epoch.plusDays(length.toDays()) + " " + clock : clock);
    }
}
