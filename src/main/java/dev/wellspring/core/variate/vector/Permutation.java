package dev.wellspring.core.variate.vector;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.BlockSampler;
import dev.wellspring.core.variate.Distribution;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.discrete.BoundedIntegers;
import dev.wellspring.core.variate.discrete.Selections;

/** Random orders of 0 to n - 1. */
public record Permutation(int dimension) implements Distribution {
    public static final Family<Permutation> FAMILY = Family.of(
                    "permutation",
                    Family.Group.VECTOR,
                    "The integers 0 to n - 1 after a Fisher-Yates shuffle.",
                    a -> new Permutation(a.integer("n")),
                    Parameter.integer("n", "How many integers.", 1, 10_000_000).withExample("5"))
            .method(Method.onBits("rejection", BoundedIntegers.REJECTION, permutation -> permutation.sampler(true)))
            .method(Method.onUniforms(
                    "inversion", BoundedIntegers.INVERSION, "n - 1", permutation -> permutation.sampler(false)));

    @Override
    public boolean isIntegral() {
        return true;
    }

    private Sampler sampler(boolean exact) {
        return new BlockSampler(exact ? Sampler.VARIES : dimension - 1, (source, trials, values, count) -> {
            BoundedIntegers integers = new BoundedIntegers(source, trials, exact);
            // The last vector waits unshuffled, so that the others can start as copies of it.
            int last = (count - 1) * dimension;
            for (int i = 0; i < dimension && count > 0; i++) {
                values[last + i] = i;
            }
            for (int at = 0; at <= last; at += dimension) {
                System.arraycopy(values, last, values, at, dimension);
                Selections.shuffle(values, at, dimension, dimension, integers);
            }
        });
    }
}
