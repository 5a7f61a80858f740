package dev.wellspring.server.fits;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Column;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Selection;
import dev.wellspring.data.Unit;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.stats.model.ArrivalRates;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Turns timestamps into arrival rates. */
@Service
class ArrivalService {
    enum Period {
        DAY,
        WEEK
    }

    record ArrivalRequest(
            @Param(value = "After how long the pattern of rates repeats.", orElse = "day")
            Period period,

            @Param(value = "The time for which each rate holds, such as 1h or 30m.", orElse = "1h")
            String step,

            ReadOptions reading) {}

    record ArrivalResult(@JsonUnwrapped ArrivalRates rates, List<String> warnings, Map<String, Object> input) {}

    ArrivalResult rates(ArrivalRequest request, Upload.Body body, Budget budget) throws IOException {
        ReadOptions asked = request.reading();
        if (asked.select().differences() || asked.select().until() != null) {
            throw new BadInputException(
                    asked.select().differences() ? "differences" : "until",
                    "is not for arrivals, which take the timestamps themselves.");
        }
        try (Upload upload = new Upload(
                body,
                asked.with(
                        asked.cells().onWallClock(),
                        asked.select().skippingMissing().forTimes()),
                budget)) {
            Selection selection = upload.table().select(List.of(), List.of());
            Dataset times = upload.account(inMicroseconds(selection, budget));
            ArrivalRates rates = ArrivalRates.of(
                    times,
                    request.period() == Period.WEEK,
                    request.step(),
                    asked.select().unitOrSeconds(),
                    budget);
            return new ArrivalResult(
                    rates.about(times.reading()),
                    times.warnings(),
                    times.reading().fields());
        }
    }

    /** Plain numbers are times only if the caller says in what unit. */
    private static Dataset inMicroseconds(Selection selection, Budget budget) {
        Column column = selection.column();
        Unit unit = selection.options().unit();
        if (column.kind().isTime()) {
            Dataset times = selection.dataset(budget);
            if (column.kind() == Column.Kind.DURATION) {
                times.warnings()
                        .add(
                                "The times have no dates, so they were counted from one midnight. If they are from several days, the rates are the sum of those days'.");
            }
            return times;
        }
        if (unit == null) {
            throw new UnsettledInputException(
                    "unit",
                    "is needed, since the times are plain numbers and no timestamps.",
                    Stream.of(Unit.values())
                            .map(each ->
                                    Offer.of("unit", each.label(), "They are " + each.label() + " since a midnight."))
                            .toList());
        }
        NumberList micros =
                NumberList.copyOf(column.numbers().map(() -> time -> Math.rint(time * unit.micros())), budget);
        Dataset times = new Selection(
                        selection.table(),
                        column.withNumbers(Column.Kind.TIMESTAMP, micros),
                        null,
                        selection.weights(),
                        selection.options())
                .dataset(budget);
        times.warnings().add("The numbers were taken for " + unit.label() + " since a midnight.");
        return times;
    }
}
