package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Stirling;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;

/** The hypergeometric law. Its limit on the population is what keeps it within one table. */
public final class Hypergeometric extends CountLaw {
    private static final long MAX_POPULATION = 10_000_000_000L;

    public static final Family<Hypergeometric> FAMILY = Family.discrete(
                    "hypergeometric",
                    "Successes in draws without replacement.",
                    a -> new Hypergeometric(a.number("population"), a.number("successes"), a.number("draws")),
                    Parameter.integer("population", "Items in all.", 1, MAX_POPULATION)
                            .withExample("50"),
                    Parameter.integer("successes", "Items that count as a success.", 0, MAX_POPULATION)
                            .withExample("20"),
                    Parameter.integer("draws", "Items drawn.", 0, MAX_POPULATION)
                            .withExample("10"))
            .moments(
                    "draws*successes/population",
                    "draws*successes*(population-successes)*(population-draws)/(population^2*max(1,population-1))");

    private final double population;
    private final double successes;
    private final double draws;

    private Hypergeometric(double population, double successes, double draws) {
        super(Math.max(0, draws + successes - population), Math.min(draws, successes));
        if (successes > population || draws > population) {
            throw new BadInputException(
                    successes > population ? "successes" : "draws", "must be at most the population.");
        }
        this.population = population;
        this.successes = successes;
        this.draws = draws;
    }

    @Override
    double mode() {
        return Math.floor((draws + 1) * (successes + 1) / (population + 2));
    }

    @Override
    double ratio(double k) {
        return (successes - k) * (draws - k) / ((k + 1) * (population - successes - draws + k + 1));
    }

    @Override
    double mass(double k) {
        double p = draws / population;
        return Elementary.exp(Stirling.logBinomial(k, successes - k, p)
                + Stirling.logBinomial(draws - k, population - successes - draws + k, p)
                - Stirling.logBinomial(draws, population - draws, p));
    }

    @Override
    double width() {
        return 27 * Math.sqrt(population / 16);
    }

    @Override
    public boolean suitsFirstMethod() {
        return true;
    }

    @Override
    double tail(double k, boolean upper) {
        return upper ? 1 - tabulatedCdf(k) : tabulatedCdf(k);
    }

    @Override
    double guess(double u) {
        return mode();
    }
}
