package dev.wellspring.stats.model;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Tally;
import dev.wellspring.stats.fit.Estimators;
import dev.wellspring.stats.fit.Evidence;
import dev.wellspring.stats.fit.Fit;
import dev.wellspring.stats.fit.Template;
import dev.wellspring.stats.fit.TemplateFit;
import dev.wellspring.stats.resolution.Recording;
import dev.wellspring.stats.resolution.Resolution;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.resolution.Rounding;
import dev.wellspring.stats.runner.BootstrappedFit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits any candidate to one set of data, and tests the fit. */
final class LawFitting {

    private final Evidence data;
    private final @Nullable NumberList sorted;
    private final ResolutionOptions recording;
    private final FitPlots plots;
    private final Budget budget;

    /** For values that are all known, if only to some resolution. */
    LawFitting(Tally values, ResolutionOptions recording, Budget budget) {
        NumberList list = new NumberList(budget);
        IntStream.range(0, values.distinct())
                .forEach(i -> IntStream.range(0, values.count(i)).forEach(times -> list.add(values.value(i))));
        this.recording = recording;
        this.budget = budget;
        sorted = list;
        data = Evidence.of(
                values,
                resolution()
                        .map(found -> new Recording(
                                found, Objects.requireNonNullElse(recording.rounding(), Rounding.NEAREST)))
                        .orElse(null));
        plots = FitPlots.of(data);
    }

    LawFitting(Evidence censored, Budget budget) {
        this.budget = budget;
        data = censored;
        sorted = null;
        recording = ResolutionOptions.GENERATED;
        plots = FitPlots.of(data);
    }

    Evidence data() {
        return data;
    }

    FitPlots plots() {
        return plots;
    }

    Optional<Resolution> resolution() {
        return sorted == null ? Optional.empty() : recording.resolve(sorted, budget);
    }

    /** The same for some of the values, which must all be known. */
    LawFitting only(DoublePredicate kept) {
        return new LawFitting(data.typical().where(kept), recording, budget);
    }

    /** Throws {@link BadInputException} if the candidate cannot give the data. {@code exact} is for one that the caller has asked for. */
    FittedLaw fit(String candidate, boolean exact) {
        Template template = Template.parse("candidates", candidate);
        if (sorted != null
                && Estimators.ALL
                        .find(Spec.parse("candidates", candidate).name())
                        .isPresent()) {
            BootstrappedFit found = BootstrappedFit.of(sorted, candidate, recording, budget);
            Fit fit = found.fit();
            return described(
                    fit.spec().toString(),
                    fit.law(),
                    TemplateFit.at(template, data, fit.estimates()),
                    found.logLikelihood(),
                    "kolmogorov-smirnov",
                    found.statistic(),
                    found.pValue(),
                    found.rounding());
        }
        return tested(TemplateFit.of(template, data, exact));
    }

    /** Fits and does not test, for a search among many candidates. */
    Optional<TemplateFit> tryFit(String candidate) {
        try {
            return Optional.of(TemplateFit.of(Template.parse("candidates", candidate), data, false));
        } catch (BadInputException cannotFit) {
            return Optional.empty();
        }
    }

    FittedLaw tested(TemplateFit fit) {
        Law law = FittedLaw.lawOf(fit.spec());
        PearsonFit test = PearsonFit.of(law, fit.data(), fit.values().length);
        return described(
                fit.spec(),
                law,
                fit,
                fit.logLikelihood(),
                "chi-square",
                test.statistic(),
                test.pValue(),
                fit.data().rounded()
                        ? Objects.requireNonNullElse(recording.rounding(), Rounding.NEAREST)
                                .id()
                        : null);
    }

    private FittedLaw described(
            String spec,
            Law law,
            TemplateFit fit,
            double logLikelihood,
            String test,
            double statistic,
            @Nullable Double p,
            @Nullable String rounding) {
        return new FittedLaw(
                spec,
                fit.estimates(),
                fit.standardErrors(),
                logLikelihood,
                2 * fit.values().length - 2 * logLikelihood,
                test,
                statistic,
                p,
                rounding,
                plots.quantiles(law),
                plots.density(law));
    }
}
