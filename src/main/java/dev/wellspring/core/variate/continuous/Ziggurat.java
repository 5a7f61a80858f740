package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Branchless;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.variate.BlockSampler;
import dev.wellspring.core.variate.RejectionCounter;
import dev.wellspring.core.variate.Sampler;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Marsaglia and Tsang, "The ziggurat method for generating random variables", Journal of Statistical Software 5 (2000).
 * The layer and the value come from different bits of a word, as Doornik (2005) requires. They are the bits that NumPy
 * takes, so on {@code pcg64} this gives the values of its {@code default_rng}.
 */
public final class Ziggurat {
    private static final int LAYERS = 256;
    private static final double NORMAL_EDGE = 3.6541528853610087963519472518;
    private static final double EXPONENTIAL_EDGE = 7.6971174701310497140446280481;

    public static final Ziggurat NORMAL = new Ziggurat(true, NORMAL_EDGE, Gaussian.mills(NORMAL_EDGE));
    public static final Ziggurat EXPONENTIAL = new Ziggurat(false, EXPONENTIAL_EDGE, 1);

    /** As constants, the tables cost the quick path no loads of their own and no range checks. */
    private static final long[] NORMAL_INSIDE = NORMAL.inside;

    private static final long[] EXPONENTIAL_INSIDE = EXPONENTIAL.inside;
    private static final double[] EXPONENTIAL_STEPS = EXPONENTIAL.step;

    /** The bit above the layer's is the sign. */
    private static final double[] SIGNED_STEPS = DoubleStream.concat(
                    Arrays.stream(NORMAL.step), Arrays.stream(NORMAL.step).map(step -> -step))
            .toArray();

    private final boolean normal;
    private final double edge;

    /** Per layer: the integers that lie wholly under the curve, the width of one, and the curve at the layer's end. */
    private final long[] inside = new long[LAYERS];

    private final double[] step = new double[LAYERS];
    private final double[] height = new double[LAYERS];

    /** Layer 0 is the base with its tail. Layers then run from the top down, and all have one area. */
    private Ziggurat(boolean normal, double edge, double tailOverHeight) {
        this.normal = normal;
        this.edge = edge;
        double integers = normal ? 0x1p52 : 0x1p53;
        double baseWidth = edge + tailOverHeight;
        double area = baseWidth * curve(edge);
        inside[0] = (long) (edge / baseWidth * integers);
        step[0] = baseWidth / integers;
        height[0] = 1;
        double x = edge;
        double y = curve(edge);
        for (int layer = LAYERS - 1; layer > 0; layer--) {
            step[layer] = x / integers;
            height[layer] = y;
            y += area / x;
            double above = layer == 1 ? 0 : normal ? Math.sqrt(-2 * StrictMath.log(y)) : -StrictMath.log(y);
            inside[layer] = (long) (above / x * integers);
            x = above;
        }
    }

    /** A standard normal, for methods that are built on one. */
    public static double nextNormal(Source source) {
        long word = source.nextWord();
        return isInsideNormal(word) ? normalValue(word) : NORMAL.slowly(source, word);
    }

    public Sampler sampler(double location, double scale) {
        Source.Run run = normal ? Ziggurat::quickNormals : Ziggurat::quickExponentials;
        return new BlockSampler(Sampler.VARIES, (source, trials, values, count) -> {
            for (int i = 0; i < count; ) {
                int made = source.lend(run, 1, values, i, count - i);
                trials.batch(made, made);
                i += made;
                if (i < count) {
                    // The next value overwrites a rejected one, so the next run need not wait for the verdict.
                    long word = source.nextWord();
                    values[i] = candidate(source, word);
                    int kept = verdict(source, word, values[i]);
                    trials.batch(1, kept);
                    i += kept;
                }
            }
            for (int i = 0; i < count; i++) {
                values[i] = location + scale * values[i];
            }
        });
    }

    /** Whether the word falls wholly under the curve, as 98 in 100 do. */
    static boolean isInsideNormal(long word) {
        return word << 3 >>> 12 < NORMAL_INSIDE[(int) word & (LAYERS - 1)];
    }

    static double normalValue(long word) {
        return (double) (word << 3 >>> 12) * SIGNED_STEPS[(int) word & (2 * LAYERS - 1)];
    }

    private static boolean isInsideExponential(long word) {
        return word >>> 11 < EXPONENTIAL_INSIDE[(int) word >>> 3 & (LAYERS - 1)];
    }

    private static double exponentialValue(long word) {
        return (double) (word >>> 11) * EXPONENTIAL_STEPS[(int) word >>> 3 & (LAYERS - 1)];
    }

    private static int quickNormals(long[] words, int from, double[] values, int to, int count) {
        int i = 0;
        for (; i < count && isInsideNormal(words[from + i]); i++) {
            values[to + i] = normalValue(words[from + i]);
        }
        return i;
    }

    private static int quickExponentials(long[] words, int from, double[] values, int to, int count) {
        int i = 0;
        for (; i < count && isInsideExponential(words[from + i]); i++) {
            values[to + i] = exponentialValue(words[from + i]);
        }
        return i;
    }

    private double slowly(Source source, long first) {
        RejectionCounter trials = new RejectionCounter();
        for (long word = first; ; word = source.nextWord()) {
            double x = candidate(source, word);
            if (trials.accepts(verdict(source, word, x) == 1)) {
                return x;
            }
        }
    }

    /** Turns a word into a candidate in its layer. In the base layer, a candidate beyond the rectangle is replaced by a draw from the tail. */
    private double candidate(Source source, long word) {
        if (layer(word) > 0 || isInside(word)) {
            return normal ? normalValue(word) : exponentialValue(word);
        }
        return normal
                ? (word >>> 17 & 1) == 0 ? normalTail(source) : -normalTail(source)
                : edge + CommonParameters.exponential(source.nextUniform());
    }

    /** 1 accepts the candidate and 0 rejects it. Only one in its layer's overhang is in doubt. */
    private int verdict(Source source, long word, double x) {
        int layer = layer(word);
        if (layer == 0 || isInside(word)) {
            return 1;
        }
        return Branchless.less((height[layer - 1] - height[layer]) * source.nextUniform() + height[layer], curve(x));
    }

    private int layer(long word) {
        return (int) (normal ? word : word >>> 3) & (LAYERS - 1);
    }

    private boolean isInside(long word) {
        return normal ? isInsideNormal(word) : isInsideExponential(word);
    }

    /** Marsaglia, "Generating a variable from the tail of the normal distribution", Technometrics 6 (1964). */
    private double normalTail(Source source) {
        RejectionCounter trials = new RejectionCounter();
        while (true) {
            double x = CommonParameters.exponential(source.nextUniform()) / edge;
            if (trials.accepts(2 * CommonParameters.exponential(source.nextUniform()) > x * x)) {
                return edge + x;
            }
        }
    }

    private double curve(double x) {
        return Elementary.exp(normal ? -0.5 * x * x : -x);
    }
}
