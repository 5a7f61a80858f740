package dev.wellspring.server.uploads;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.TableSummary;
import java.io.IOException;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;

/** Reads an upload twice: once for all its columns, and once for the values that are meant. */
@Service
class ReadingService {
    /** {@code found} hears of the columns, which are worth showing even if no values can be taken. */
    ReadingResult read(ReadOptions options, Upload.Body body, Budget budget, Consumer<TableSummary> found)
            throws IOException {
        try (Upload upload = new Upload(body, options.skippingMissing(), budget)) {
            upload.content().keep();
            TableSummary table = upload.table().summary();
            found.accept(table);
            return ReadingResult.of(table, upload.measurements());
        }
    }

    Dataset accept(ReadOptions options, Upload.Body body, Budget budget) throws IOException {
        try (Upload upload = new Upload(body, options.skippingMissing(), budget)) {
            return upload.measurements();
        }
    }
}
