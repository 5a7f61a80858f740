package dev.wellspring.server.fits;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.stats.fit.Bootstrap;
import dev.wellspring.stats.model.GroupComparison;
import dev.wellspring.stats.model.InputModel;
import dev.wellspring.stats.model.Observed;
import dev.wellspring.stats.model.ObservedTable;
import dev.wellspring.stats.model.PremiseCheck;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Fits laws to an upload, as a whole and by group. */
@Service
class FitService {
    private static final int MAX_CANDIDATES = 40;
    private static final int FEW_VALUES = 30;

    record FitRequest(
            @Param(
                    value =
                            "The laws to try, with any parameters that are known, as in binomial(n=10). There are also shifted(of=gamma) and mixture(of=normal:normal). Without it, all the usual ones.",
                    example = "beta,normal,uniform")
            String @Nullable [] candidates,

            @Param("As column:text. Rows with that cell are known only to exceed their value.") @Nullable
            String censored,

            @Param("A column of upper bounds: each value lies between column and this one. A missing bound is open.")
            @Nullable
            String upper,

            @Param("A column of labels. Each group is also fitted by itself.") @Nullable
            String by,

            ResolutionOptions recording,
            ReadOptions reading) {}

    /** {@code oneLaw} says whether one law would serve for all the {@code groups}. The other fields are of all the values together. */
    record FitResult(
            @JsonUnwrapped InputModel model,
            @Nullable List<GroupFit> groups,
            @Nullable Boolean oneLaw,
            @Nullable Double oneLawPValue,
            List<String> warnings,
            Map<String, Object> input) {}

    /** A group that cannot be fitted has only its {@code refusal}. */
    record GroupFit(
            String group,
            @JsonUnwrapped @Nullable InputModel model,
            @Nullable String refusal) {}

    /** An upload that has been read, and can be fitted. */
    record Accepted(Observed all, SortedMap<String, Supplier<Observed>> groups) {}

    private final Throughput throughput;

    FitService(Throughput throughput) {
        this.throughput = throughput;
    }

    /** Does as much as can refuse a request. */
    Accepted accept(FitRequest request, Upload.Body body, Budget budget) throws IOException {
        if (request.candidates() != null && request.candidates().length > MAX_CANDIDATES) {
            throw new BadInputException("candidates", "has more than the limit of " + MAX_CANDIDATES + " laws.");
        }
        InputModel.requireWellFormed(Objects.requireNonNullElse(candidates(request), List.of()));
        try (Upload upload = new Upload(body, request.reading().skippingMissing(), budget)) {
            ObservedTable table = request.censored() == null && request.upper() == null && request.by() == null
                    ? null
                    : new ObservedTable(
                            upload.table(),
                            new ObservedTable.Options(request.censored(), request.upper(), request.by()),
                            budget);
            Observed all = table == null ? new Observed(upload.measurements(), null) : table.all();
            all.dataset().note(upload.packing());
            all.requireFittable();
            return new Accepted(all, table == null ? new TreeMap<>() : table.groups());
        }
    }

    FitResult fit(FitRequest request, Upload.Body body, Budget budget) throws IOException {
        Accepted accepted = accept(request, body, budget);
        return throughput.timeTest("fits", () -> fit(request, accepted, budget));
    }

    private static FitResult fit(FitRequest request, Accepted accepted, Budget budget) {
        Dataset dataset = accepted.all.dataset();
        InputModel pooled = InputModel.of(accepted.all, candidates(request), request.recording(), budget);
        List<GroupFit> groups = new ArrayList<>();
        List<Observed> fitted = new ArrayList<>();
        accepted.groups.forEach((label, rows) -> {
            budget.progress();
            try {
                Observed group = rows.get();
                groups.add(new GroupFit(
                        label,
                        InputModel.of(group, candidates(request), request.recording(), budget)
                                .introduced("", group.dataset().reading()),
                        null));
                fitted.add(group);
            } catch (BadInputException cannotFit) {
                groups.add(new GroupFit(label, null, "The group " + cannotFit.fault()));
                dataset.warnings()
                        .add("The group " + BadInputException.quote(label)
                                + " could not be fitted by itself; its refusal says why.");
            }
        });
        PremiseCheck alike = fitted.size() < 2 || accepted.all.censored() != null && fitted.size() < groups.size()
                ? null
                : GroupComparison.of(fitted, pooled, accepted.all);
        warn(request, dataset);
        return new FitResult(
                pooled.introduced(
                        alike == null
                                ? ""
                                : alike.passed()
                                        ? "One law would serve for all " + fitted.size()
                                                + " groups, as far as these data show. "
                                        : "The groups differ, so use each one's own recommendation in groups. For all the values together: ",
                        dataset.reading()),
                request.by() == null ? null : groups,
                alike == null ? null : alike.passed(),
                alike == null ? null : alike.pValue(),
                dataset.warnings(),
                dataset.reading().fields());
    }

    /** Of whole numbers: 5 for times that were rounded to five minutes. */
    private static BigInteger commonStep(NumberList values) {
        return LongStream.range(0, Math.min(values.size(), 1000))
                .mapToObj(i -> BigInteger.valueOf((long) values.get(i)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
    }

    private static void warn(FitRequest request, Dataset dataset) {
        Bootstrap.Plan plan = Bootstrap.Plan.QUICK;
        dataset.note(
                Reading.BOOTSTRAP,
                "up to " + plan.samples() + " samples of "
                        + Math.min(dataset.values().size(), plan.longest()));
        if (request.candidates() == null
                && dataset.values().areWhole()
                && request.censored() == null
                && request.upper() == null
                && request.recording().resolution() == null) {
            dataset.warnings()
                    .add(
                            "The values are whole, so they were tried both as counts and as rounded measurements. If they are measurements, set resolution="
                                    + commonStep(dataset.values()) + ".");
        }
        if (dataset.values().size() < FEW_VALUES) {
            dataset.warnings().add("With so few values, many laws fit and the ranking says little.");
        }
    }

    private static @Nullable List<String> candidates(FitRequest request) {
        return request.candidates() == null ? null : List.of(request.candidates());
    }
}
