package dev.wellspring.server.fits;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Column;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.data.Selection;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.stats.model.MeanEstimate;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.ColumnProfile;
import dev.wellspring.upload.table.TableReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Gives a model's outputs an interval. */
@Service
class EstimateService {
    record EstimateRequest(
            @Param(
                    value = "The chance that the interval misses the true mean.",
                    min = 1e-12,
                    max = 0.99,
                    orElse = "0.05")
            double alpha,

            @Param("A second column. The estimate is then of the paired difference, column less against.") @Nullable
            String against,

            @Param(
                    value = "The half-width that you want. The reply says how many replications that takes.",
                    min = 1e-100)
            @Nullable
            Double precision,

            ReadOptions reading) {}

    record EstimateResult(@JsonUnwrapped MeanEstimate estimate, List<String> warnings, Map<String, Object> input) {}

    EstimateResult estimate(EstimateRequest request, Upload.Body body, Budget budget) throws IOException {
        try (Upload upload = new Upload(body, request.reading().skippingMissing(), budget)) {
            Dataset outputs = request.against() == null
                    ? upload.measurements()
                    : upload.account(differences(upload.table(), request.against(), budget));
            budget.reserve(5L * Double.BYTES * outputs.values().size());
            MeanEstimate estimate = MeanEstimate.of(
                    outputs.values().toArray(),
                    outputs.isOrdered(),
                    request.against() != null,
                    request.alpha(),
                    request.precision(),
                    outputs.reading(),
                    outputs.warnings());
            return new EstimateResult(
                    estimate, outputs.warnings(), outputs.reading().fields());
        }
    }

    /** A row counts only if it has both values. */
    private static Dataset differences(TableReader reader, String against, Budget budget) throws IOException {
        if (reader.options().until() != null || reader.options().differences()) {
            throw new BadInputException("against", "cannot be used with until or differences.");
        }
        ColumnProfile other = reader.names().get("against", against);
        Selection own = reader.select(List.of(other), List.of());
        Column subtracted = own.table().numbers(other.position());
        if (subtracted.label().equals(own.column().label())
                || subtracted.kind().isTime() != own.column().kind().isTime()) {
            throw new BadInputException("against", "must name a second column, of the same kind as the first.");
        }
        Dataset differences = new Selection(
                        own.table(),
                        subtracted,
                        own.column(),
                        own.weights(),
                        own.options().withUntil(against),
                        false)
                .dataset(budget);
        differences.note(Reading.AGAINST, other.name());
        return differences;
    }
}
