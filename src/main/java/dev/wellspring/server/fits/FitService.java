package dev.wellspring.server.fits;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.stats.fit.Bootstrap;
import dev.wellspring.stats.resolution.Resolution;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.FitRanking;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Fits laws to an upload, and says what the ranking does and does not show. */
@Service
class FitService {
    private static final int MAX_CANDIDATES = 40;
    private static final double LEVEL = 0.05;

    /** Burnham and Anderson's rule: laws within this of the best AIC are about as good. */
    private static final double CLOSE = 2;

    record FitRequest(
            @Param(
                    value =
                            "The laws to try, with any parameters that are known, as in binomial(n=10). Without it, all the usual ones.",
                    example = "beta,normal,uniform")
            String @Nullable [] candidates,

            ResolutionOptions recording,
            ReadOptions reading) {}

    record FitResult(
            long n,
            String conclusion,
            @JsonUnwrapped FitRanking.Ranking ranking,
            List<String> warnings,
            Map<String, Object> input) {}

    private final Throughput throughput;

    FitService(Throughput throughput) {
        this.throughput = throughput;
    }

    /** Does as much as can refuse a request. */
    Dataset accept(FitRequest request, Upload.Body body, Budget budget) throws IOException {
        if (request.candidates() != null && request.candidates().length > MAX_CANDIDATES) {
            throw new BadInputException("candidates", "has more than the limit of " + MAX_CANDIDATES + " laws.");
        }

        Dataset dataset;
        try (Upload upload = new Upload(body, request.reading().skippingMissing(), budget)) {
            dataset = upload.measurements();
        }
        if (dataset.areCounts()) {
            throw new BadInputException("observed", "counts cannot be fitted. Send the values themselves.");
        }
        FitRanking.requireEnough(dataset.values());
        return dataset;
    }

    FitResult fit(FitRequest request, Upload.Body body, Budget budget) throws IOException {
        Dataset dataset = accept(request, body, budget);
        NumberList values = dataset.values();
        FitRanking contest = new FitRanking(values, request.recording(), budget);
        dataset.note(
                Reading.RESOLUTION,
                request.recording()
                        .resolve(values, budget)
                        .map(Resolution::label)
                        .orElse("none"));
        dataset.note(
                Reading.BOOTSTRAP,
                FitRanking.SAMPLES + " samples of " + Math.min(values.size(), Bootstrap.LONGEST_SAMPLE));
        if (request.candidates() == null && values.areWhole()) {
            dataset.warnings()
                    .add(
                            "The values are whole, so they were tried both as counts and as rounded measurements. Set candidates if you know which they are.");
        }
        if (values.size() < 30) {
            dataset.warnings().add("With so few values, many laws fit and the ranking says little.");
        }
        FitRanking.Ranking ranking = throughput.timeTest(
                "fits",
                () -> contest.rank(
                        request.candidates() == null ? contest.usualCandidates() : List.of(request.candidates())));
        return new FitResult(
                values.size(),
                conclusion(ranking.fits()) + dataset.reading().sentence(),
                ranking,
                dataset.warnings(),
                dataset.reading().fields());
    }

    private static String conclusion(List<FitRanking.FittedLaw> fits) {
        if (fits.isEmpty()) {
            return "None of these laws can be fitted; unfitted says why.";
        }
        FitRanking.FittedLaw best = fits.get(0);
        List<String> close = fits.stream()
                .skip(1)
                .filter(fit -> fit.aic() < best.aic() + CLOSE)
                .filter(fit -> fit.pValue() == null || fit.pValue() > LEVEL)
                .map(FitService::name)
                .toList();
        String verdict = best.pValue() == null
                ? "Its fit could not be tested."
                : best.pValue() <= LEVEL
                        ? "But the data depart from it at the 0.05 level. Consider a mixture, or piecewise-linear on the values themselves."
                        : "There is no evidence against it at the 0.05 level.";
        return "The best of these by AIC is " + name(best) + ". " + verdict + assumption(best)
                + (close.isEmpty() ? "" : " About as good: " + String.join(", ", close) + ".");
    }

    /** Rounding in one direction shifts the law away from the data, which is right only if they were so rounded. */
    private static String assumption(FitRanking.FittedLaw fit) {
        String rounding = Objects.requireNonNullElse(fit.rounding(), "");
        return List.of("down", "up", "toward-zero").contains(rounding)
                ? " It takes the data as rounded " + rounding.replace('-', ' ')
                        + ", so the law is of the values before that, and lies about half a step from the data."
                        + " If they were not so rounded, set rounding=nearest or resolution=none."
                : "";
    }

    private static String name(FitRanking.FittedLaw fit) {
        return Spec.parse("distribution", fit.distribution()).name();
    }
}
