package dev.wellspring.stats.test;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.stats.ChiSquareClasses;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The poker test, by the number of different values in a hand. Knuth, TAOCP 2, 3.3.2 D. */
public final class Poker implements DoubleConsumer {
    public static final EmpiricalTest TEST = new EmpiricalTest(
            "poker",
            EmpiricalTest.Property.INDEPENDENCE,
            "X^2, from how many different classes each hand of successive values has.",
            100_000,
            List.of(
                    Parameter.integer("hand", "Values in a hand.", 2, 64).orElse("5"),
                    Parameter.integer("bins", "Classes that a value can fall in.", 2, 64)
                            .orElse("10")),
            (n, options) -> RoundingTolerance.ofClasses(n, options.integer("bins"), 1),
            Poker::run);

    private final Bins bins;
    private final int hand;
    private final long[] counts;
    private long held;
    private int dealt;

    private Poker(int bins, int hand) {
        this.bins = new Bins(bins);
        this.hand = hand;
        counts = new long[Math.min(bins, hand) + 1];
    }

    /** The probability of each number of different values, after some draws from d equally likely ones. */
    public static double[] distinct(int d, int draws) {
        double[] probabilities = new double[d + 1];
        probabilities[0] = 1;
        for (int draw = 0; draw < draws; draw++) {
            for (int j = d; j >= 0; j--) {
                probabilities[j] = (probabilities[j] * j + (j == 0 ? 0 : probabilities[j - 1] * (d - j + 1))) / d;
            }
        }
        return probabilities;
    }

    private static TestStatistic run(TestData data, Arguments options) {
        int bins = options.has("bins") ? options.integer("bins") : Math.min(data.levels(), options.integer("bins"));
        int hand = options.integer("hand");
        Poker poker = new Poker(bins, hand);
        data.forEach(poker);
        long hands = data.size() / hand;
        double[] probabilities = distinct(bins, hand);
        ChiSquareClasses classes = ChiSquareClasses.merged(poker.counts, j -> (double) hands * probabilities[j], 5);
        if (classes.degreesOfFreedom() < 1) {
            throw data.refuse("gives " + hands + " hands, which is too few for two kinds of hand to expect 5 each.");
        }
        TestStatistic finding =
                TestStatistic.chiSquare(classes, TestStatistic.fields("hands", hands, "hand", hand, "bins", bins));
        Bins.noteLeftOver(data, hand, finding.warnings());
        return finding;
    }

    @Override
    public void accept(double u) {
        held |= 1L << bins.of(u);
        if (++dealt == hand) {
            counts[Long.bitCount(held)]++;
            held = 0;
            dealt = 0;
        }
    }
}
