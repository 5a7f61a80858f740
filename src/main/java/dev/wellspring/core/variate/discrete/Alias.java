package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Branchless;
import dev.wellspring.core.variate.BlockSampler;
import dev.wellspring.core.variate.Sampler;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Walker's alias method, set up as in Vose, "A linear algorithm for generating random numbers with a given
 * distribution", IEEE Transactions on Software Engineering 17 (1991). One uniform picks a column, a second its half.
 */
final class Alias {
    private final double[] share;

    /** Each column's own value, then its alias. */
    private final double[] halves;

    Alias(double[] values, double[] masses) {
        int[] possible =
                IntStream.range(0, values.length).filter(i -> masses[i] > 0).toArray();
        int n = possible.length;
        share = new double[n];
        halves = new double[2 * n];
        // One array holds both work lists: short columns from the front, tall ones from the back.
        int[] work = new int[n];
        int shortEnd = 0;
        int tallStart = n;
        for (int i = 0; i < n; i++) {
            share[i] = masses[possible[i]] * n;
            Arrays.fill(halves, 2 * i, 2 * i + 2, values[possible[i]]);
            work[share[i] < 1 ? shortEnd++ : --tallStart] = i;
        }
        while (shortEnd > 0 && tallStart < n) {
            int filled = work[--shortEnd];
            int donor = work[tallStart++];
            halves[2 * filled + 1] = halves[2 * donor];
            share[donor] = (share[donor] + share[filled]) - 1;
            work[share[donor] < 1 ? shortEnd++ : --tallStart] = donor;
        }
    }

    Sampler sampler() {
        double[] uniforms = new double[Source.BLOCK];
        return new BlockSampler(2, (source, trials, values, count) -> {
            for (int done = 0; done < count; done += Source.BLOCK / 2) {
                int pairs = Math.min(count - done, Source.BLOCK / 2);
                source.fill(uniforms, 2 * pairs);
                pick(uniforms, values, done, pairs);
            }
        });
    }

    private void pick(double[] uniforms, double[] values, int to, int count) {
        for (int i = 0; i < count; i++) {
            int column = (int) (uniforms[2 * i] * share.length);
            values[to + i] = halves[2 * column + Branchless.less(share[column], uniforms[2 * i + 1])];
        }
    }
}
