package dev.wellspring.stats.theory;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.congruential.Combined;
import dev.wellspring.core.generator.congruential.Congruential;
import dev.wellspring.core.generator.congruential.Mrg;
import dev.wellspring.core.generator.congruential.Mrg32k3a;
import dev.wellspring.core.generator.congruential.Stepped;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.AffineMap;
import dev.wellspring.core.math.Cycle;
import dev.wellspring.core.math.Factors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What theory says of a generator and a seed. A figure that could not be found within the bounded effort is left out,
 * and {@code notes} say so.
 *
 * @param kind the kind of generator and modulus, in words
 * @param fullPeriod for an LCG, whether it meets the Hull-Dobell conditions; otherwise, whether the period is the maximum
 * @param maximumPeriod the longest that this kind of modulus and increment allows
 * @param tail steps from the seed to the start of its cycle
 * @param spectralOf which values the spectral test is about
 */
public record Analysis(
        String kind,
        @Nullable Boolean fullPeriod,
        @Nullable List<HullDobell.Condition> conditions,
        @Nullable String maximumPeriod,
        @Nullable String period,
        @Nullable String tail,
        @Nullable List<Spectral> spectral,
        @Nullable String spectralOf,
        List<String> notes) {

    private static final String TOO_HARD =
            "A number that the period depends on could not be factored within the bounded effort.";

    public static Analysis of(Algorithm algorithm, List<BigInteger> seed) {
        if (algorithm.seeding().isNone()) {
            throw new BadInputException("generator", "has no recurrence to analyse.");
        }
        Analysis periods = periods(algorithm, seed);
        Recurrence recurrence = recurrence(algorithm, seed);
        return recurrence == null
                ? periods
                : new Analysis(
                        periods.kind,
                        periods.fullPeriod,
                        periods.conditions,
                        periods.maximumPeriod,
                        periods.period,
                        periods.tail,
                        Spectral.of(recurrence, algorithm, seed),
                        recurrence.about(),
                        periods.notes);
    }

    private static @Nullable Recurrence recurrence(Algorithm algorithm, List<BigInteger> seed) {
        if (algorithm instanceof Congruential lcg) {
            return Recurrence.of(lcg, seed);
        }
        if (algorithm instanceof Mrg mrg) {
            return Recurrence.of(mrg);
        }
        if (algorithm instanceof Combined combined
                && combined.components().stream().noneMatch(Combined::isMixed)) {
            return Recurrence.equivalent(
                    combined.components().stream()
                            .map(component -> List.of(component.a()))
                            .toList(),
                    combined.components().stream().map(AffineMap::m).toList());
        }
        return algorithm instanceof Mrg32k3a ? Recurrence.equivalent(Mrg32k3a.MULTIPLIERS, Mrg32k3a.MODULI) : null;
    }

    private static Analysis periods(Algorithm algorithm, List<BigInteger> seed) {
        if (algorithm instanceof Congruential lcg) {
            return lcg(lcg.step(), lcg.start(seed), lcg.stepsPerOutput());
        }
        if (algorithm instanceof Combined combined) {
            return combined(combined, seed);
        }
        if (algorithm instanceof Mrg mrg) {
            return of(
                    "multiple recursive generator of order " + mrg.multipliers().size(),
                    mrg.longest(),
                    mrg.cycle(seed),
                    TOO_HARD + " A short search found no cycle.");
        }
        if (algorithm instanceof Stepped stepped) {
            return of(
                    "nonlinear generator, searched by stepping",
                    stepped.longest(),
                    stepped.cycle(seed),
                    "No cycle closed within " + Stepped.SEARCH_STEPS + " steps.");
        }

        return of(
                "generator whose period is the same for every seed",
                algorithm.longest(),
                Optional.of(new Cycle(algorithm.longest(), 0)),
                "");
    }

    private static Analysis of(String kind, BigInteger longest, Optional<Cycle> cycle, String ifUnknown) {
        return new Analysis(
                kind,
                cycle.map(found -> found.period().equals(longest)).orElse(null),
                null,
                longest.toString(),
                cycle.map(found -> found.period().toString()).orElse(null),
                cycle.map(found -> Long.toString(found.tail())).orElse(null),
                null,
                null,
                cycle.isPresent() ? List.of() : List.of(ifUnknown));
    }

    /** The longest period of a multiplicative LCG is Carmichael's function of m: Knuth, TAOCP 2, 3.2.1.2, theorem B. */
    private static Analysis lcg(AffineMap step, BigInteger start, int stepsPerOutput) {
        BigInteger m = step.m();
        Optional<Factors> factors = Factors.of(m);
        List<HullDobell.Condition> conditions = HullDobell.conditions(step, factors);
        boolean full = conditions.stream().allMatch(HullDobell.Condition::holds);
        boolean mixed = step.c().signum() != 0;
        Optional<BigInteger> longest =
                mixed ? Optional.of(m) : factors.flatMap(Factors::carmichael).map(Factors::value);
        Optional<BigInteger> period = full ? Optional.of(m) : factors.flatMap(known -> step.period(start));
        List<String> notes = new ArrayList<>();
        if (period.isEmpty()) {
            notes.add(TOO_HARD);
        } else if (!full && period.equals(longest)) {
            notes.add(
                    "The period is not m, but it is the longest that a multiplicative generator with this modulus can have.");
        }
        if (stepsPerOutput > 1) {
            notes.add("Periods are in outputs, each of which takes " + stepsPerOutput + " steps.");
        }
        Function<BigInteger, String> inOutputs = steps ->
                steps.divide(steps.gcd(BigInteger.valueOf(stepsPerOutput))).toString();
        String modulus =
                m.bitCount() == 1 ? "a power-of-two" : m.isProbablePrime(Factors.CERTAINTY) ? "a prime" : "a composite";
        return new Analysis(
                (mixed ? "mixed" : "multiplicative") + " LCG with " + modulus + " modulus",
                full,
                conditions,
                longest.map(inOutputs).orElse(null),
                period.map(inOutputs).orElse(null),
                period.map(steps -> Integer.toString(step.tail(start, steps))).orElse(null),
                null,
                null,
                notes);
    }

    private static Analysis combined(Combined combined, List<BigInteger> seed) {
        List<AffineMap> components = combined.components();
        if (components.stream().anyMatch(Combined::isMixed)) {
            return new Analysis(
                    "combination of " + components.size() + " LCGs",
                    null,
                    null,
                    null,
                    combined.length(seed).toString(),
                    "0",
                    null,
                    null,
                    List.of(
                            "With increments, only the period of the state is worked out. Analyse each component as an lcg."));
        }
        BigInteger longest = components.stream()
                .map(component -> Factors.of(component.m())
                        .flatMap(Factors::carmichael)
                        .orElseThrow()
                        .value())
                .reduce(ONE, Factors::lcm);
        return of(
                "combination of " + components.size() + " multiplicative LCGs",
                longest,
                Optional.of(new Cycle(combined.length(seed), 0)),
                "");
    }
}
