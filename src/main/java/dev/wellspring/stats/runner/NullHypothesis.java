package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.continuous.Uniform;
import dev.wellspring.stats.fit.Fitter;
import org.jspecify.annotations.Nullable;

/**
 * The law under test: one that is given whole, or one to be fitted.
 *
 * @param spec as the caller wrote it; null where none was named, and the law is the uniform one
 * @param dropBits leading bits to drop after the CDF
 */
public record NullHypothesis(
        @Nullable String spec, Law law, @Nullable Fitter fitter, int dropBits) {
    public static final NullHypothesis UNIFORM = new NullHypothesis(null, new Uniform(0, 1), null, 0);

    public NullHypothesis {
        if (dropBits > 0
                && (fitter == null
                        ? law.isDiscrete()
                        : fitter.estimator().range().isDiscrete())) {
            throw new BadInputException(
                    "dropBits",
                    "can be used with whole numbers only if they are uploaded, and their range is a power of two.");
        }
    }

    /** Its {@code law} means nothing until it has been fitted. */
    public static NullHypothesis toFit(String spec, Fitter fitter, int dropBits) {
        return new NullHypothesis(spec, UNIFORM.law, fitter, dropBits);
    }

    public boolean isDiscrete() {
        return fitter == null ? law.isDiscrete() : fitter.estimator().range().isDiscrete();
    }
}
