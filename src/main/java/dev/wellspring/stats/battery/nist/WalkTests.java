package dev.wellspring.stats.battery.nist;

import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The tests that read the bits as a random walk. SP 800-22, sections 2.13 to 2.15. */
final class WalkTests {
    private static final int STATES = 4;
    private static final int VARIANT_STATES = 9;
    private static final int MOST_VISITS = 5;

    private WalkTests() {}

    static List<Outcome> cumulativeSums(Bits bits) {
        int sum = 0;
        int highest = 0;
        int lowest = 0;
        for (int at = 0; at < bits.length(); at++) {
            sum += 2 * bits.bit(at) - 1;
            highest = Math.max(highest, sum);
            lowest = Math.min(lowest, sum);
        }
        return List.of(
                greatestSum("cumulative-sums forward", Math.max(highest, -lowest), bits.length()),
                greatestSum("cumulative-sums reverse", Math.max(highest - sum, sum - lowest), bits.length()));
    }

    /** Both excursion tests, from one walk. */
    static List<Outcome> excursions(Bits bits) {
        long[][] cyclesByVisits = new long[2 * STATES + 1][MOST_VISITS + 1];
        int[] visits = new int[2 * VARIANT_STATES + 1];
        int[] atLastReturn = visits.clone();
        int cycles = 0;
        for (int at = 0, sum = 0; at < bits.length(); at++) {
            sum += 2 * bits.bit(at) - 1;
            if (Math.abs(sum) <= VARIANT_STATES) {
                visits[sum + VARIANT_STATES]++;
            }
            if (sum == 0 || at == bits.length() - 1) {
                cycles++;
                for (int i = VARIANT_STATES - STATES; i <= VARIANT_STATES + STATES; i++) {
                    cyclesByVisits[i - VARIANT_STATES + STATES][Math.min(MOST_VISITS, visits[i] - atLastReturn[i])]++;
                    atLastReturn[i] = visits[i];
                }
            }
        }
        return judge(bits.length(), cycles, cyclesByVisits, visits);
    }

    private static List<Outcome> judge(int n, int cycles, long[][] cyclesByVisits, int[] visits) {
        boolean enough = cycles >= Math.max(500, 0.005 * Math.sqrt(n));
        String why =
                "The walk has " + cycles + " cycles, which is too " + (enough ? "many" : "few") + " for this test.";
        List<Outcome> outcomes = new ArrayList<>();
        states(STATES).forEach(x -> {
            String name = "random-excursions " + (x > 0 ? "+" : "") + x;
            outcomes.add(
                    enough && cycles <= Math.max(1000, n / 100)
                            ? NistSts.chiSquare(name, cyclesByVisits[x + STATES], visitProbabilities(x))
                            : Outcome.skipped(name, why));
        });
        states(VARIANT_STATES).forEach(x -> {
            String name = "random-excursions-variant " + (x > 0 ? "+" : "") + x;
            outcomes.add(enough ? variant(name, x, visits[x + VARIANT_STATES], cycles) : Outcome.skipped(name, why));
        });
        return outcomes;
    }

    /** The number of visits is skewed, but its square root is nearly normal. */
    private static Outcome variant(String name, int state, int visits, int cycles) {
        double spread = Math.sqrt(4.0 * Math.abs(state) - 2);
        return NistSts.normal(name, (visits - cycles) / (spread * Math.sqrt(cycles)))
                .confirmedBy(PValues.normal(2 * (Math.sqrt(visits) - Math.sqrt(cycles)) / spread));
    }

    private static IntStream states(int furthest) {
        return IntStream.rangeClosed(-furthest, furthest).filter(x -> x != 0);
    }

    private static double[] visitProbabilities(int state) {
        double reach = 1 / (2.0 * Math.abs(state));
        return IntStream.rangeClosed(0, MOST_VISITS)
                .mapToDouble(
                        k -> k == 0 ? 1 - reach : reach * Math.pow(1 - reach, k - 1) * (k < MOST_VISITS ? reach : 1))
                .toArray();
    }

    /** The limits of the sums are rounded as the program rounds them, towards zero. */
    private static Outcome greatestSum(String name, int z, int n) {
        NormalDistribution normal = NormalDistribution.of(0, Math.sqrt(n) / z);
        double p = 1;
        for (int k = (-(n / z) + 1) / 4; k <= (n / z - 1) / 4; k++) {
            p -= normal.probability(4.0 * k - 1, 4.0 * k + 1);
        }
        for (int k = (-(n / z) - 3) / 4; k <= (n / z - 1) / 4; k++) {
            p += normal.probability(4.0 * k + 1, 4.0 * k + 3);
        }
        return Outcome.oneSided(name, z, p);
    }
}
