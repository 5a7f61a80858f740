package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.Look;
import dev.wellspring.stats.battery.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Every test's counts, summed over the stretches so far, and the looks that have been taken at them. */
final class Tally {
    /** Each look may spend this share of alpha: there is one at each power of two from 2^10 to 2^48, and one where a stream ends. */
    static final int MOST_LOOKS = 40;

    record Judged(String test, Evidence evidence) {
        Outcome outcome() {
            return new Outcome(
                    test,
                    evidence.statistic(),
                    evidence.pValue(),
                    PValues.amongSeveral(evidence.pValue(), MOST_LOOKS),
                    null);
        }
    }

    private final List<Schedule.Entry> entries;
    private final double alpha;
    private final long[][] counts;
    private final List<Look> looks = new ArrayList<>();
    private List<Judged> judged = List.of();

    Tally(Schedule schedule, double alpha) {
        entries = schedule.entries();
        this.alpha = alpha;
        counts =
                entries.stream().map(entry -> new long[entry.test().counters()]).toArray(long[][]::new);
    }

    /** The counts of one stretch, which are empty for a test that does not see it. Threads may call this at once. */
    long[][] count(Stretch stretch, Budget budget) {
        long[][] found = new long[entries.size()][0];
        for (int i = 0; i < found.length; i++) {
            if (entries.get(i).seesStretchAt().test(stretch.start)) {
                budget.check();
                found[i] = new long[counts[i].length];
                entries.get(i).test().count(stretch, found[i]);
            }
        }
        return found;
    }

    void add(long[][] more) {
        for (int test = 0; test < more.length; test++) {
            for (int i = 0; i < more[test].length; i++) {
                counts[test][i] += more[test][i];
            }
        }
    }

    long[][] counts() {
        return counts;
    }

    /** Judges the counts as those of the first so many bytes. */
    Look look(long bytes, double seconds) {
        judged = IntStream.range(0, counts.length)
                .boxed()
                .flatMap(i -> entries
                        .get(i)
                        .test()
                        .judge(counts[i].clone())
                        .map(evidence -> new Judged(entries.get(i).test().name(), evidence))
                        .stream())
                .toList();
        double least = judged.stream()
                .mapToDouble(each -> each.outcome().evidence())
                .min()
                .orElse(1);
        looks.add(new Look(bytes, Math.rint(1000 * seconds) / 1000, PValues.amongSeveral(least, judged.size())));
        return looks.get(looks.size() - 1);
    }

    /** Takes over the looks of the part that had the start of the stream. */
    void resume(List<Look> earlier) {
        looks.addAll(earlier.subList(0, earlier.size() - 1));
        Look last = earlier.get(earlier.size() - 1);
        look(last.bytes(), last.seconds());
    }

    List<Look> looks() {
        return looks;
    }

    /** How much had been tested at the last look. */
    long bytes() {
        return looks.isEmpty() ? 0 : looks.get(looks.size() - 1).bytes();
    }

    boolean isRejected() {
        return !looks.isEmpty() && looks.get(looks.size() - 1).adjustedPValue() <= alpha;
    }

    /** The rows of the last look. */
    List<Judged> judged() {
        return judged;
    }
}
