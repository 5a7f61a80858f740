package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Branchless;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Turns;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.RejectionCounter;
import dev.wellspring.core.variate.Sampler;
import java.util.OptionalDouble;

/** Methods that make two normals at once. The second waits as a spare, across blocks but not across requests. */
public final class NormalPairs implements Sampler {
    private final Normal law;
    private final boolean polar;
    private final RejectionCounter trials = new RejectionCounter();

    /** Pairs of uniforms, which become pairs of standard normals in place. */
    private final double[] pairs = new double[Source.BLOCK];

    private int next;
    private int end;

    private NormalPairs(Normal law, boolean polar) {
        this.law = law;
        this.polar = polar;
    }

    /** Box and Muller, "A note on the generation of random normal deviates", Ann. Math. Statist. 29 (1958). */
    static Sampler boxMuller(Normal law) {
        return new NormalPairs(law, false);
    }

    /** Marsaglia and Bray, "A convenient method for generating normal variables", SIAM Review 6 (1964). */
    static Sampler polar(Normal law) {
        return new NormalPairs(law, true);
    }

    @Override
    public void fill(Source source, double[] values, int count) {
        for (int done = 0; done < count; ) {
            if (next == end) {
                // No more pairs than are missing, so that no uniform is taken past the last value.
                int wanted = Math.min((count - done + 1) & -2, pairs.length);
                source.fill(pairs, wanted);
                next = 0;
                end = polar ? fromDisc(wanted) : fromAngles(wanted);
            }
            int n = Math.min(count - done, end - next);
            for (int i = 0; i < n; i++) {
                values[done + i] = law.mean() + law.sd() * pairs[next + i];
            }
            next += n;
            done += n;
        }
    }

    @Override
    public long outputs(long count) {
        return polar ? VARIES : count + count % 2;
    }

    @Override
    public OptionalDouble acceptanceRate() {
        return trials.rate();
    }

    private int fromAngles(int uniforms) {
        for (int i = 0; i < uniforms; i += 2) {
            double radius = Math.sqrt(-2 * Elementary.log(Law.positive(pairs[i])));
            double turns = pairs[i + 1];
            pairs[i] = radius * Turns.cos(turns);
            pairs[i + 1] = radius * Turns.sin(turns);
        }
        return uniforms;
    }

    /** Returns how many normals it made. */
    private int fromDisc(int uniforms) {
        int kept = 0;
        for (int i = 0; i < uniforms; i += 2) {
            double x = 2 * pairs[i] - 1;
            double y = 2 * pairs[i + 1] - 1;
            double square = x * x + y * y;
            // The next candidate overwrites a rejected one.
            pairs[kept] = x;
            pairs[kept + 1] = y;
            kept += 2 * (Branchless.less(0, square) & Branchless.less(square, 1));
        }
        trials.batch(uniforms / 2, kept / 2);
        for (int i = 0; i < kept; i += 2) {
            double square = pairs[i] * pairs[i] + pairs[i + 1] * pairs[i + 1];
            double stretch = Math.sqrt(-2 * Elementary.log(square) / square);
            pairs[i] *= stretch;
            pairs[i + 1] *= stretch;
        }
        return kept;
    }
}
