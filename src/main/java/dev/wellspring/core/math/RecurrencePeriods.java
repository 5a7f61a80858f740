package dev.wellspring.core.math;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Periods of linear recurrences. Modulo p^e, a recurrence of order k has a period that divides p^(e-1+t) times the
 * least common multiple of p^d - 1 over d up to k, where p^t is at least k: Ward, "The arithmetical theory of linear
 * recurring series", Transactions of the AMS 35 (1933).
 */
public final class RecurrencePeriods {
    /** Past this size of state, p^k - 1 is seldom within reach of factoring, and only a short search is tried. */
    private static final int MAX_STATE_BITS = 192;

    private static final int MAX_ORDER = 8;
    private static final long SEARCH_STEPS = 1 << 20;

    private static final LruCache<Shape, Optional<Factors>> MULTIPLES = new LruCache<>(256);

    private record Shape(BigInteger m, int order) {}

    private RecurrencePeriods() {}

    public static Optional<Cycle> of(LinearRecurrence recurrence, BigInteger m, long[] start) {
        int order = start.length;
        Optional<Factors> multiple = order > MAX_ORDER || order * m.bitLength() > MAX_STATE_BITS
                ? Optional.empty()
                : MULTIPLES.get(new Shape(m, order), RecurrencePeriods::multiple);
        if (multiple.isEmpty()) {
            return Cycle.search(start, recurrence::step, SEARCH_STEPS);
        }
        long[] onCycle = recurrence.advance(start, BigInteger.valueOf((long) order * m.bitLength()));
        BigInteger period = multiple.get().leastDivisor(n -> Arrays.equals(recurrence.advance(onCycle, n), onCycle));
        return Optional.of(new Cycle(period, Cycle.tail(start, recurrence.advance(start, period), recurrence::step)));
    }

    private static Optional<Factors> multiple(Shape shape) {
        SortedMap<BigInteger, Integer> lcm = new TreeMap<>();
        int t = Integer.SIZE - Integer.numberOfLeadingZeros(shape.order() - 1);
        for (Map.Entry<BigInteger, Integer> factor :
                Factors.of(shape.m()).orElseThrow().exponents().entrySet()) {
            BigInteger p = factor.getKey();
            lcm.merge(p, factor.getValue() + t, Math::max);
            // p^d - 1 is a product of cyclotomic values, which are smaller and so easier to factor.
            List<Factors> cyclotomic = new ArrayList<>();
            for (int d = 1; d <= shape.order(); d++) {
                Factors known = new Factors(new TreeMap<>());
                for (int divisor = 1; divisor < d; divisor++) {
                    known = d % divisor == 0 ? known.times(cyclotomic.get(divisor - 1)) : known;
                }
                Optional<Factors> rest = Factors.of(p.pow(d).subtract(ONE).divide(known.value()));
                if (rest.isEmpty()) {
                    return rest;
                }
                cyclotomic.add(rest.get());
                known.times(rest.get()).exponents().forEach((prime, exponent) -> lcm.merge(prime, exponent, Math::max));
            }
        }
        return Optional.of(new Factors(lcm));
    }
}
