package dev.wellspring.quality.empirical;

import dev.wellspring.quality.Sample;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Effort;
import dev.wellspring.variate.Law;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The values under test.
 *
 * @param values from 0 to 1, unless there is a {@code discrete} law, in which case they are that law's own
 * @param origin the parameter to blame if there are too few
 */
public record Data(Sample values, @Nullable Law discrete, String origin, Effort effort) {

    /** Maps values through a continuous law's CDF, then drops their leading bits. */
    public static Data of(Sample raw, @Nullable Law law, int dropBits, String origin, Effort effort) {
        if (law != null && law.isDiscrete()) {
            return new Data(raw, law, origin, effort);
        }
        double shift = Math.scalb(1.0, dropBits);
        return new Data(
                law == null && dropBits == 0
                        ? raw
                        : new Sample() {
                            @Override
                            public long size() {
                                return raw.size();
                            }

                            @Override
                            public void forEachBlock(ObjIntConsumer<double[]> reader) {
                                raw.forEachBlock((block, count) -> {
                                    for (int i = 0; i < count; i++) {
                                        double u = law == null ? block[i] : law.cdf(block[i]);
                                        if (!(u >= 0 && u <= 1)) {
                                            throw new BadInputException(
                                                    "distribution", "has no CDF at the value " + block[i] + ".");
                                        }
                                        block[i] = dropBits == 0 ? u : u * shift - Math.floor(u * shift);
                                    }
                                    reader.accept(block, count);
                                });
                            }
                        },
                null,
                origin,
                effort);
    }

    public long size() {
        return values.size();
    }

    void require(long least, String purpose) {
        if (size() < least) {
            throw refuse("gives " + size() + (size() == 1 ? " value" : " values") + ", but at least " + least
                    + " are needed " + purpose + ".");
        }
    }

    BadInputException refuse(String fault) {
        return new BadInputException(origin, fault);
    }

    void forEach(DoubleConsumer reader) {
        values.forEachBlock((block, count) -> {
            for (int i = 0; i < count; i++) {
                reader.accept(block[i]);
            }
        });
    }
}
