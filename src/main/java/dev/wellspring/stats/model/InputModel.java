package dev.wellspring.stats.model;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.fit.Evidence;
import dev.wellspring.stats.fit.Template;
import dev.wellspring.stats.resolution.Resolution;
import dev.wellspring.stats.resolution.ResolutionOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The laws that fit some observations, the one to put in a model, and whether their premises hold.
 *
 * @param recommended absent only where no candidate can give censored data
 * @param independent absent where the values have no order, or are too few to check
 * @param fits best first by AIC: Akaike, "A new look at the statistical model identification" (1974)
 */
public record InputModel(
        long n,
        String conclusion,
        @Nullable String recommended,
        @Nullable Boolean independent,
        @Nullable List<PremiseCheck> checks,
        List<FittedLaw> fits,
        List<UnfittedLaw> unfitted,
        @JsonUnwrapped FitPlots plots) {
    public static final int LEAST_VALUES = 5;

    private static final double LEVEL = 0.05;

    /** Burnham and Anderson's rule: laws within this of the best AIC are about as good. */
    private static final double CLOSE = 2;

    /** {@code candidates} is null for the usual ones. */
    public static InputModel of(
            Observed observed, @Nullable List<String> candidates, ResolutionOptions recording, Budget budget) {
        observed.requireFittable();
        NumberList values = observed.dataset().values();
        Evidence censored = observed.censored();
        LawFitting fitting =
                censored == null ? new LawFitting(values.tally(), recording, budget) : new LawFitting(censored, budget);
        observed.dataset()
                .note(
                        Reading.RESOLUTION,
                        fitting.resolution().map(Resolution::label).orElse("none"));
        List<String> usual = censored == null && values.areWhole()
                ? Stream.concat(Recommender.DISCRETE.stream(), Recommender.CONTINUOUS.stream())
                        .toList()
                : Recommender.CONTINUOUS;
        List<UnfittedLaw> unfitted = new ArrayList<>();
        List<FittedLaw> fits = fitAll(fitting, candidates == null ? usual : candidates, candidates != null, unfitted);
        Recommender recommender = new Recommender(
                fitting,
                observed.dataset().reading().get(Reading.UNIT).isPresent()
                        || recording.resolution() != null
                        || recording.rounding() != null && recording.search());
        Recommendation chosen = candidates == null ? recommender.from(fits) : recommender.among(fits);
        FittedLaw behind = chosen.fit();
        if (behind != null && fits.stream().noneMatch(fit -> fit.distribution().equals(behind.distribution()))) {
            fits.add(behind);
        }
        fits.sort(Comparator.comparingDouble(FittedLaw::aic));
        List<PremiseCheck> checks = observed.dataset().isOrdered() ? OrderChecks.of(values, budget) : List.of();
        return new InputModel(
                values.size(),
                premises(checks, observed) + chosen.reason() + " " + ranking(fits, behind),
                chosen.spec().isEmpty() ? null : chosen.spec(),
                checks.isEmpty() ? null : PremiseCheck.allPassed(checks),
                checks,
                fits,
                unfitted,
                fitting.plots());
    }

    /** The same with a sentence on its groups and one on what was read. A failed premise still comes first. */
    public InputModel introduced(String aboutGroups, Reading reading) {
        String words = Boolean.FALSE.equals(independent)
                ? conclusion + " " + aboutGroups.replaceFirst(" For all.*", "").strip()
                : aboutGroups + conclusion;
        return new InputModel(
                n, words.strip() + reading.sentence(), recommended, independent, checks, fits, unfitted, plots);
    }

    /** Refuses a candidate that is wrongly written, before any work is done. */
    public static void requireWellFormed(List<String> candidates) {
        for (String candidate : candidates) {
            try {
                Template.parse("candidates", candidate);
            } catch (BadInputException e) {
                throw new BadInputException(
                        "candidates", "in " + BadInputException.quote(candidate) + ", " + e.fault());
            }
        }
    }

    static List<FittedLaw> fitAll(
            LawFitting fitting, List<String> candidates, boolean exact, List<UnfittedLaw> unfitted) {
        List<FittedLaw> fits = new ArrayList<>();
        for (String candidate : candidates) {
            try {
                fits.add(fitting.fit(candidate, exact));
            } catch (BadInputException cannotFit) {
                unfitted.add(new UnfittedLaw(candidate, cannotFit.fault()));
            }
        }
        return fits;
    }

    private static String premises(List<PremiseCheck> checks, Observed observed) {
        if (!PremiseCheck.allPassed(checks)) {
            return "The values do not look independent and of one law: " + PremiseCheck.failures(checks)
                    + ". The p-values below assume that they are, and a model that draws from one law would miss this. ";
        }
        return checks.isEmpty()
                ? "Whether the values are independent could not be checked, since "
                        + (observed.dataset().isOrdered() ? "they are so few. " : "they have no order. ")
                : "";
    }

    /** {@code behind} is the fit that is recommended; null where the recommendation is none of them. */
    private static String ranking(List<FittedLaw> fits, @Nullable FittedLaw behind) {
        if (fits.isEmpty()) {
            return "None of these laws can be fitted; unfitted says why.";
        }
        FittedLaw best = fits.get(0);
        if (behind != null && !behind.distribution().equals(best.distribution())) {
            return (rounding(behind) + " By AIC alone, the best is " + best.family() + ".").strip();
        }
        List<String> close = fits.stream()
                .skip(1)
                .filter(fit -> fit.aic() < best.aic() + CLOSE && !fit.isRejectedAt(LEVEL))
                .map(FittedLaw::family)
                .toList();
        String verdict = best.pValue() == null
                ? "Its fit could not be tested."
                : best.isRejectedAt(LEVEL)
                        ? "But the data depart from it at the 0.05 level"
                                + (best.isRejectedAt(0.01) ? "." : ", though not at 0.01.")
                        : "There is no evidence against it at the 0.05 level.";
        return (behind == null
                        ? "Of single laws for all the values, the best by AIC is "
                        : "The best in fits by AIC is ")
                + best.family() + ". " + verdict + rounding(best)
                + (close.isEmpty() ? "" : " About as good: " + String.join(", ", close) + ".");
    }

    /** Rounding in one direction shifts the law away from the data, which is right only if they were so rounded. */
    private static String rounding(FittedLaw fit) {
        String rounding = Objects.requireNonNullElse(fit.rounding(), "");
        return List.of("down", "up", "toward-zero").contains(rounding)
                ? " It takes the data as rounded " + rounding.replace('-', ' ')
                        + ", so the law is of the values before that, and lies about half a step from the data. If they were not so rounded, set rounding=nearest or resolution=none."
                : "";
    }
}
