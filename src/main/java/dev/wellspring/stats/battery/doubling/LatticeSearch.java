package dev.wellspring.stats.battery.doubling;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proposes the short vector of the spectral test from the values alone, with no knowledge of the modulus or the multiplier: Stern,
 * "Secret linear congruential generators are not cryptographically secure" (1987). It finds a state of up to about 12 bits for each
 * value in the window.
 *
 * @param window how many successive values the relation may join
 * @param samples how many windows it must hold in
 */
record LatticeSearch(int window, int samples) implements LinearRelation.Search {
    static LinearRelation test(Lane lane, int window, int samples) {
        return new LinearRelation("lattice", lane, window * samples, new LatticeSearch(window, samples));
    }

    @Override
    public Optional<LinearRelation.Terms> propose(int[] values, int count) {
        // A row is a relation's remainder in each sample, and then its coefficients.
        double[][] basis = new double[samples + window][samples + window];
        for (int sample = 0; sample < samples; sample++) {
            basis[sample][sample] = 0x1p32;
            for (int lag = 0; lag < window; lag++) {
                basis[samples + lag][sample] = values[(sample + 1) * window - 1 - lag];
                basis[samples + lag][samples + lag] = 1;
            }
        }
        double[] shortest = new LatticeReduction(basis).shortest();
        int[] lags = IntStream.range(0, window)
                .filter(lag -> shortest[samples + lag] != 0)
                .toArray();
        int[] coefficients =
                IntStream.of(lags).map(lag -> (int) shortest[samples + lag]).toArray();
        // The newest term is moved up to lag 0, so that every trial has a value that the search has not seen.
        return lags.length == 0 || Math.abs((long) coefficients[0]) >= 1 << 20
                ? Optional.empty()
                : Optional.of(new LinearRelation.Terms(
                        IntStream.of(lags).map(lag -> lag - lags[0]).toArray(), coefficients));
    }
}
