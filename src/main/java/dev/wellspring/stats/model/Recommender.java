package dev.wellspring.stats.model;

import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.Tally;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Finds the simplest law that fits, and that gives nothing which the quantity cannot be. */
final class Recommender {
    static final List<String> CONTINUOUS = List.of(
            "exponential",
            "gamma",
            "weibull",
            "lognormal",
            "inverse-gaussian",
            "rayleigh",
            "pareto",
            "normal",
            "logistic",
            "gumbel",
            "laplace",
            "cauchy",
            "uniform",
            "triangular",
            "beta");
    static final List<String> DISCRETE = List.of("poisson", "geometric", "negative-binomial", "bernoulli", "integer");

    /** A law is not recommended if its test rejects it at this level. */
    static final double LEVEL = 0.01;

    /** Less common laws must beat the usual ones by this much in BIC, or one of them would often win by chance. */
    private static final double UNUSUAL = 4;

    private static final Set<String> USUAL = Set.of(
            "exponential",
            "gamma",
            "weibull",
            "lognormal",
            "normal",
            "uniform",
            "poisson",
            "geometric",
            "negative-binomial",
            "bernoulli",
            "integer",
            "mixture");

    /** A law of positive data may have this much below 0, and is then truncated. */
    private static final double NEGLIGIBLE = 2e-3;

    /** Whole numbers with more different values than this may be measurements that were rounded. */
    private static final int MANY_VALUES = 25;

    private final LawFitting fitting;
    private final Tally values;
    private final boolean counts;

    /** The step to which the values were rounded; 0 if none. */
    private final double step;

    /** {@code measured} says that the values are known to be measurements, even if they are whole. */
    Recommender(LawFitting fitting, boolean measured) {
        this.fitting = fitting;
        values = fitting.data().typical();
        step = fitting.resolution()
                .map(resolution -> resolution.gapAt(values.median()))
                .orElse(0.0);
        counts = !measured && !fitting.data().isCensored() && values.mean(x -> x == Math.rint(x) ? 0 : 1) == 0;
    }

    /** Chooses among the caller's own candidates. */
    Recommendation among(List<FittedLaw> fits) {
        boolean anyDiscrete = fits.stream()
                .anyMatch(fit -> FittedLaw.lawOf(fit.distribution()).isDiscrete());
        return best(fits, counts && anyDiscrete)
                .map(this::plainly)
                .orElseGet(() -> otherwise(fits, "None of the candidates fits"));
    }

    /** Starts from the plain laws that have been fitted, and adds a shift, a mass at zero or components where the data need them. */
    Recommendation from(List<FittedLaw> plain) {
        if (!counts && hasMassAtZero()) {
            return withMassAtZero();
        }
        Optional<FittedLaw> found = search(plain, counts);
        if (found.isEmpty() && counts && values.distinct() > (step > 1 ? MANY_VALUES / 2 : MANY_VALUES)) {
            Recommendation measured = new Recommender(fitting, true).from(plain);
            if (!measured.spec().matches("(discrete|empirical|piecewise).*")) {
                return new Recommendation(
                        measured.spec(),
                        measured.fit(),
                        measured.reason()
                                + " No law of counts fits, so the whole numbers were taken for rounded measurements.");
            }
        }
        String why = counts
                ? "The values are whole, so they were taken for counts, and no usual law of counts fits"
                : "No usual law fits";
        return found.map(this::plainly)
                .orElseGet(() -> otherwise(plain, why + ", even with a shift or up to four components"));
    }

    private Optional<FittedLaw> search(List<FittedLaw> plain, boolean discrete) {
        List<FittedLaw> fits = new ArrayList<>(plain);
        if (discrete) {
            binomial().ifPresent(fits::add);
        }
        boolean mayStartLate = values.min() > 0.05 * fitting.data().spread() || values.min() < 0;
        if (mayStartLate && (!discrete || best(fits, true).isEmpty())) {
            likeliest((discrete
                                    ? Stream.of("poisson", "geometric", "negative-binomial")
                                    : Stream.of("exponential", "gamma", "weibull", "lognormal"))
                            .map(law -> "shifted(of=" + law + ")"))
                    .ifPresent(fits::add);
        }
        for (int components = 2;
                components <= 4
                        && best(fits, discrete)
                                .filter(fit -> !fit.isRejectedAt(0.05))
                                .isEmpty();
                components++) {
            int count = components;
            Stream<String> laws = discrete
                    ? Stream.of("poisson")
                    : values.min() > 0
                            ? Stream.of("normal", "lognormal", "gamma", "exponential")
                                    .limit(count == 2 ? 4 : 2)
                            : Stream.of("normal");
            Stream<String> inflated = discrete && count == 2 && values.min() == 0
                    ? Stream.of("constant:poisson", "constant:negative-binomial")
                    : Stream.empty();
            likeliest(Stream.concat(inflated, laws.map(law -> String.join(":", Collections.nCopies(count, law))))
                            .map(list -> "mixture(of=" + list + ")"))
                    .ifPresent(fits::add);
        }
        return best(fits, discrete);
    }

    /** The least BIC among the laws that the test does not reject. A law that a rejected one beats by far is no fit either. */
    private Optional<FittedLaw> best(List<FittedLaw> fits, boolean discrete) {
        List<FittedLaw> possible = fits.stream()
                .filter(fit -> isPossible(fit.distribution(), discrete))
                .toList();
        double least = possible.stream().mapToDouble(this::score).min().orElse(0);
        return possible.stream()
                .filter(fit -> !fit.isRejectedAt(LEVEL) && score(fit) < least + 10)
                .min(Comparator.comparingDouble(this::score));
    }

    private double score(FittedLaw fit) {
        // Rounding up is rare, and as an assumption it is one more thing fitted. So is rounding down, unless it only
        // drops digits.
        boolean dropsDigits = Math.abs(Math.log10(step) - Math.rint(Math.log10(step))) < 1e-6;
        boolean rare = "up".equals(fit.rounding()) || ("down".equals(fit.rounding()) && !dropsDigits);
        return fit.bic(fitting.data().size()) + (USUAL.contains(fit.family()) ? 0 : UNUSUAL) + (rare ? UNUSUAL : 0);
    }

    private Optional<FittedLaw> likeliest(Stream<String> candidates) {
        return candidates
                .map(fitting::tryFit)
                .flatMap(Optional::stream)
                .filter(fit -> isPossible(fit.spec(), fit.template().isDiscrete()))
                .min(Comparator.comparingDouble(
                        fit -> fit.values().length * Math.log(fitting.data().size()) - 2 * fit.logLikelihood()))
                .map(fitting::tested);
    }

    /** Counts that vary less than Poisson's may be of a fixed number of trials, which is estimated by moments. */
    private Optional<FittedLaw> binomial() {
        double share = 1 - values.sd() * values.sd() / values.mean();
        if (values.min() < 0
                || !(share > 3 * Math.sqrt(2 / (double) values.size()))
                || values.max() < 2
                || values.max() > 1e6) {
            return Optional.empty();
        }
        long trials = Math.round(Math.max(values.max(), values.mean() / share));
        return likeliest(LongStream.rangeClosed(Math.max((long) values.max(), trials - 2), trials + 2)
                .mapToObj(n -> "binomial(n=" + n + ")"));
    }

    private boolean isPossible(String spec, boolean discrete) {
        Law law = FittedLaw.lawOf(spec);
        // Values that are still running show no upper end, so a law must not invent one.
        boolean endsUnseen = fitting.data().isCensored() && spec.matches("(uniform|triangular|pert|beta|power)\\(.*");
        return law.isDiscrete() == discrete
                && !endsUnseen
                && (values.min() < 0 || law.cdf(-Double.MIN_VALUE) < NEGLIGIBLE);
    }

    /** Rounding gives some zeros too, but about as many as it gives of the next few values. */
    private boolean hasMassAtZero() {
        if (values.min() != 0
                || fitting.data().isCensored()
                || values.where(x -> x > 0).distinct() < InputModel.LEAST_VALUES) {
            return false;
        }
        double gap = fitting.resolution()
                .map(resolution -> resolution.gapAt(values.value(1)))
                .orElse(0.0);
        double near = (double) values.where(x -> x > 0 && x < 3.5 * gap).size() / 3;
        return values.count(0) > 2.5 * near + 4 * Math.sqrt(near) + (gap > 0 ? 1 : 0);
    }

    private Recommendation withMassAtZero() {
        LawFitting positive = fitting.only(x -> x > 0);
        Recommendation rest =
                new Recommender(positive, true).from(InputModel.fitAll(positive, CONTINUOUS, false, new ArrayList<>()));
        long zeros = values.count(0);
        return new Recommendation(
                "mixture(of=constant(value=0):" + rest.spec() + ",weights=" + zeros + ":" + (values.size() - zeros)
                        + ")",
                null,
                zeros + " of the " + values.size()
                        + " values are 0, so the recommendation has a mass there. For the others: " + rest.reason());
    }

    private Recommendation plainly(FittedLaw fit) {
        String spec = withoutNegatives(fit.distribution());
        return new Recommendation(
                spec,
                fit,
                "The simplest law that fits is " + words(fit.distribution())
                        + (fit.pValue() == null
                                ? ", though there are too few values to test it"
                                : String.format(Locale.ROOT, " (p = %.2g)", fit.pValue()))
                        + (spec.equals(fit.distribution())
                                ? "."
                                : ", which is recommended without its negative values."));
    }

    /** Censored data have no law of their own to fall back on. */
    private Recommendation otherwise(List<FittedLaw> fits, String why) {
        Optional<FittedLaw> nearest =
                fits.stream().filter(fit -> fitting.data().isCensored()).min(Comparator.comparingDouble(this::score));
        return nearest.map(fit -> new Recommendation(
                        withoutNegatives(fit.distribution()),
                        fit,
                        why + ". The nearest is " + words(fit.distribution())
                                + "; look at its Q-Q plot before you use it."))
                .orElseGet(() -> fitting.data().isCensored()
                        ? new Recommendation("", null, why + ".")
                        : Recommendation.ownLaw(values, counts, why));
    }

    /** A mixture is truncated part by part, so that it is still plainly a mixture. */
    private String withoutNegatives(String text) {
        Spec spec = Spec.parse("distribution", text);
        if (values.min() < 0
                || FittedLaw.lawOf(text).atZero() >= 0 && !spec.name().equals("mixture")) {
            return text;
        }
        if (spec.name().equals("mixture")) {
            return "mixture(of="
                    + Spec.items(spec.arguments().getOrDefault("of", ""), 10).stream()
                            .map(this::withoutNegatives)
                            .collect(Collectors.joining(":"))
                    + ",weights=" + spec.arguments().get("weights") + ")";
        }
        return spec.name().equals("normal")
                ? "truncated-" + text.substring(0, text.length() - 1) + ",min=0)"
                : "truncated(of=" + text + ",min=0)";
    }

    private static String words(String text) {
        Spec spec = Spec.parse("distribution", text);
        List<String> parts = Spec.items(spec.arguments().getOrDefault("of", ""), 10).stream()
                .map(part -> Spec.parse("distribution", part).name())
                .toList();
        return switch (spec.name()) {
            case "shifted" -> parts.get(0) + " with a shift";
            case "mixture" -> "a mixture of " + String.join(" and ", parts);
            default -> spec.name();
        };
    }
}
