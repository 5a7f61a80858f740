package dev.wellspring.stats.battery;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * A p-value rests on approximations, which parameters of the caller's own choosing can break. So before such a test blames a
 * generator, it is run on a sound one. The controls' p-values are combined by Fisher, Statistical Methods for Research Workers
 * (1925).
 */
public final class ControlRuns {
    private static final long SEED = 0x636F6E74726F6C73L;
    private static final int LEAST_RUNS = 3;
    private static final int MOST_RUNS = 16;

    /** About how often a true failure is put down to the parameters. */
    private static final double LEVEL = 1e-4;

    /** The mean of -ln p is 1 for a sound test. Below this, the controls may stop. */
    private static final double CALM = 1.5;

    private static final String NOTE =
            "A sound generator fails this too with these parameters, so the p-value is no evidence and is left out of the verdict."
                    + " Use longer samples, fewer repeats or sequences, or more bits of each value.";

    private ControlRuns() {}

    /**
     * The outcomes, without the evidence of those that the controls fail too.
     *
     * @param affordable how many more runs there is room for
     * @param test gives the same rows from another generator's bytes
     */
    public static List<Outcome> checked(
            List<Outcome> outcomes, long affordable, Function<RandomGenerator, List<Outcome>> test) {
        List<Outcome> checked = new ArrayList<>(outcomes);
        List<Integer> open = new ArrayList<>();
        for (int row = 0; row < outcomes.size(); row++) {
            if (outcomes.get(row).evidence() < Verdict.SUSPECT) {
                open.add(row);
            }
        }
        double[] surprise = new double[outcomes.size()];
        RandomGenerator sound = new SplittableRandom(SEED);
        for (int run = 1; run <= Math.min(MOST_RUNS, affordable) && !open.isEmpty(); run++) {
            List<Outcome> control = test.apply(sound);
            double limit = ChiSquaredDistribution.of(2.0 * run).inverseSurvivalProbability(LEVEL) / 2;
            for (Integer row : List.copyOf(open)) {
                boolean ran = row < control.size() && control.get(row).isJudged();
                surprise[row] -= ran ? StrictMath.log(control.get(row).evidence()) : 0;
                if (surprise[row] > limit) {
                    checked.set(row, outcomes.get(row).withoutEvidence(NOTE));
                }
                if (surprise[row] > limit || (run >= LEAST_RUNS && surprise[row] < CALM * run)) {
                    open.remove(row);
                }
            }
        }
        return checked;
    }
}
