package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.variate.FastPath;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Rejection;
import dev.wellspring.core.variate.RejectionCounter;
import dev.wellspring.core.variate.Sampler;

/** Gamma variates of scale 1. Marsaglia and Tsang, "A simple method for generating gamma variables", ACM TOMS 26 (2000). */
public final class MarsagliaTsang {
    private final double shape;
    private final double d;
    private final double c;

    public MarsagliaTsang(double shape) {
        this.shape = shape;
        d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
        c = 1 / Math.sqrt(9 * d);
    }

    Sampler sampler(double scale) {
        Rejection.Draw draw = (source, trials) -> scale * next(source, trials);
        Source.Run run = (words, from, values, to, count) -> {
            for (int i = 0; i < count; i++) {
                double value = squeezedValue(words[from + 2 * i], words[from + 2 * i + 1]);
                if (Double.isNaN(value)) {
                    return i;
                }
                values[to + i] = scale * value;
            }
            return count;
        };
        return sampler(new FastPath(2, run), draw);
    }

    /** Returns a sampler that uses a fast path built on {@link #squeezedValue}, if the shape is at least 1. */
    Sampler sampler(FastPath shortcut, Rejection.Draw draw) {
        return shape < 1 ? Rejection.sampler(draw) : shortcut.orElse(draw);
    }

    /**
     * The fast path for a shape of at least 1: the value that {@link #next} gives for two words, or NaN if the full
     * method is needed.
     */
    double squeezedValue(long first, long second) {
        double w = c * Ziggurat.normalValue(first);
        return Ziggurat.isInsideNormal(first) && passesSqueeze(Output.uniformOfWord(second), w)
                ? d * cube(1 + w)
                : Double.NaN;
    }

    /** A shape below 1 is raised by 1, and the result multiplied by u^(1 / shape). */
    public double next(Source source, RejectionCounter trials) {
        double value = raised(source, trials);
        return shape < 1 ? value * Elementary.root(Law.positive(source.nextUniform()), shape) : value;
    }

    /** The logarithm of a variate, which stays finite where a tiny shape makes the variate underflow. */
    public double nextLog(Source source, RejectionCounter trials) {
        double log = Elementary.log(raised(source, trials));
        return shape < 1 ? log + Elementary.log(Law.positive(source.nextUniform())) / shape : log;
    }

    private double raised(Source source, RejectionCounter trials) {
        while (true) {
            double z = Ziggurat.nextNormal(source);
            double u = source.nextUniform();
            double w = c * z;
            double square = z * z;
            double v = cube(1 + w);
            if (trials.accepts(passesSqueeze(u, w)
                    || w > -1
                            && (u < 1 - 0.0331 * square * square
                                    || Elementary.log(u) < square / 2 + d * shortfall(w, v)))) {
                return d * v;
            }
        }
    }

    /**
     * The paper's squeeze leaves 8 in 100 candidates to the logarithms; this one is closer. The chance of acceptance is
     * e^-g, where g = 3 d (w^4/4 - w^5/5 + ...) is at most 3 d w^4 / (4 min(1, 1 + w)). The margin is far above the
     * rounding in the full test, so this accepts only what that would.
     */
    private boolean passesSqueeze(double u, double w) {
        double slack = (1 - 1e-6) - u;
        double bound = 0.75 * d * (w * w) * (w * w);
        return slack > bound && slack * (1 + w) > bound;
    }

    private static double cube(double x) {
        return x * x * x;
    }

    /** The paper's 1 - v + ln v. At a large shape it would cancel, and is rearranged. */
    private double shortfall(double w, double v) {
        return d < 1000 ? 1 - v + Elementary.log(v) : 3 * Elementary.log1pmx(w) - w * w * (3 + w);
    }
}
