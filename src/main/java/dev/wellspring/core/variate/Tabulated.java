package dev.wellspring.core.variate;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Names;
import dev.wellspring.core.math.RecentCache;
import dev.wellspring.core.spec.Spec;
import java.util.HexFormat;
import java.util.Optional;

/** A continuous law whose quantiles come from an {@link InverseTable}. */
record Tabulated(Law exact, InverseTable table) implements Law {
    /** A table takes milliseconds to make, and less than a megabyte. They are kept by the hash of the spec. */
    private static final RecentCache<String, InverseTable> TABLES = new RecentCache<>(32);

    static Law of(Spec spec, Distribution distribution) {
        Law law = distribution
                .law()
                .filter(known -> known instanceof Interpolated || !(known.isDiscrete() || known.isMixed()))
                .orElseThrow(
                        () -> new BadInputException("method", "table needs a continuous law. Use method=inversion."));
        return law instanceof Interpolated
                ? law
                : new Tabulated(
                        law,
                        TABLES.get(
                                HexFormat.of().formatHex(Names.sha256(spec.toString())),
                                key -> new TableBuilder(law).build()));
    }

    @Override
    public double quantile(double u) {
        return table.quantile(u, exact);
    }

    @Override
    public double atZero() {
        return quantile(0);
    }

    @Override
    public void quantiles(double[] values, int count) {
        table.quantiles(values, count, exact);
    }

    @Override
    public double cdf(double x) {
        return exact.cdf(x);
    }

    @Override
    public double density(double x) {
        return exact.density(x);
    }

    @Override
    public double logDensity(double x) {
        return exact.logDensity(x);
    }

    @Override
    public boolean canGive(double x) {
        return exact.canGive(x);
    }

    @Override
    public double least() {
        return exact.least();
    }

    @Override
    public double greatest() {
        return exact.greatest();
    }

    @Override
    public Optional<MeanAndVariance> moments() {
        return exact.moments();
    }
}
