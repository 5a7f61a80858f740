package dev.wellspring.server.uploads;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.http.UploadBody;
import dev.wellspring.server.platform.openapi.AsJson;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.TableSummary;
import io.swagger.v3.oas.annotations.Operation;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Shows how an upload is read. */
@RestController
class ReadingController {
    private final ReadingService readings;

    record ReadingRequest(ReadOptions reading) {}

    ReadingController(ReadingService readings) {
        this.readings = readings;
    }

    @PostMapping("/v1/readings")
    @Operation(
            tags = "tests",
            operationId = "read",
            summary =
                    "How your file is read: its columns, and the values that other routes would take. It judges nothing.")
    @Fails(413)
    ReadingResult read(@Bind ReadingRequest request, @AsJson(UploadShapes.Data.class) UploadBody upload) {
        AtomicReference<TableSummary> table = new AtomicReference<>();
        try {
            return upload.answer(
                    request,
                    (asked, body, budget) -> readings.read(asked.reading(), body, budget, table::set),
                    (asked, body, budget) -> readings.accept(asked.reading(), body, budget));
        } catch (BadInputException refusal) {
            return ReadingResult.withoutValues(table.get(), refusal);
        }
    }
}
