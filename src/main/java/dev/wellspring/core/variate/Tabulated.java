package dev.wellspring.core.variate;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Names;
import dev.wellspring.core.math.LruCache;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.Spec;
import java.util.HexFormat;
import java.util.Optional;

/** A continuous law whose quantiles come from an {@link InverseTable}. */
record Tabulated(Law exact, InverseTable table) implements Law {
    /** The latest tables, by the hash of their specs, up to 4 MiB in all. */
    private static final LruCache<String, InverseTable> TABLES = new LruCache<>(4 << 20, InverseTable::bytes);

    static Law of(Spec spec, Distribution distribution) {
        Law law = distribution
                .law()
                .filter(known -> known instanceof Interpolated || !(known.isDiscrete() || known.isMixed()))
                .orElseThrow(
                        () -> new BadInputException("method", "table needs a continuous law. Use method=inversion."));
        if (law instanceof Interpolated) {
            return law;
        }
        InverseTable table = TABLES.get(
                HexFormat.of().formatHex(Names.sha256(spec.toString())),
                key -> CurrentBudget.releasingAfter(new TableBuilder(law)::build));
        // The cache may drop a table that is still in use, so each user is charged for it.
        CurrentBudget.get().reserve(table.bytes());
        return new Tabulated(law, table);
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
