package dev.wellspring.stats.battery.nist;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.BitStream;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.battery.ControlRuns;
import dev.wellspring.stats.battery.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Many sequences in a row, judged by the share that pass and by the uniformity of their p-values. SP 800-22, section 4.2. */
public final class Sequences {
    public static final int MOST = 100_000;

    private static final double LEVEL = 0.01;
    private static final int BINS = 10;

    /** The standard's least number for the test of uniformity. */
    private static final int ENOUGH = 55;

    /**
     * A sequence of n bits gives only about sqrt(n) distinct p-values. That discreteness shows in the uniformity test
     * once there are more than n / this many sequences.
     */
    private static final int BITS_FOR_EACH = 100;

    /** The most that the controls may read. */
    private static final long CONTROL_BITS = 1 << 28;

    private final BitStream source;
    private final int length;
    private final Budget budget;
    private final byte[] bytes = new byte[1 << 16];
    private long unread;
    private int at;
    private int end;

    /** It reads no more bytes than that many sequences need. */
    public Sequences(BitStream source, int length, int count, Budget budget) {
        this.source = source;
        this.length = length;
        this.budget = budget;
        unread = ((long) length * count + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Reads the next sequence, which is shorter than requested only if the source has ended. */
    public Bits next() {
        Bits bits = new Bits(length, budget);
        while (!bits.isFull() && (at < end || refill())) {
            int within = at % Byte.SIZE;
            int count = Math.min(Math.min(Byte.SIZE - within, end - at), length - bits.length());
            bits.add((bytes[at / Byte.SIZE] & (0xFF >>> within)) >>> (Byte.SIZE - within - count), count);
            at += count;
        }
        return bits;
    }

    /** Tests up to so many whole sequences, reports each row, and says how many there were. */
    public int test(int count, Consumer<Outcome> report, Runnable afterEach) {
        List<Outcome> rows = new ArrayList<>();
        int tested = tabulate(count, rows::add, afterEach);
        // Some tests' approximations are slightly off, which shows with many sequences, so control runs check them.
        long affordable = tested < ENOUGH ? 0 : CONTROL_BITS / length / tested;
        ControlRuns.checked(rows, affordable, sound -> {
                    List<Outcome> control = new ArrayList<>();
                    new Sequences(bitsOf(sound), length, tested, budget).tabulate(tested, control::add, afterEach);
                    return control;
                })
                .forEach(report);
        return tested;
    }

    private static BitStream bitsOf(RandomGenerator generator) {
        return new BitStream() {
            @Override
            protected boolean advance() {
                put(generator.nextInt(), Integer.SIZE);
                return true;
            }
        };
    }

    private int tabulate(int count, Consumer<Outcome> report, Runnable afterEach) {
        String[] names = new String[NistSts.STATISTICS];
        long[][] bins = new long[names.length][BINS];
        long[] passed = new long[names.length];
        int tested = 0;
        for (; tested < count; tested++) {
            Bits bits = next();
            if (!bits.isFull()) {
                break;
            }
            AtomicInteger rows = new AtomicInteger();
            NistSts.PLAN.run(bits, budget, outcome -> {
                int row = rows.getAndIncrement();
                names[row] = outcome.test();
                if (!outcome.isSkipped()) {
                    bins[row][Math.min(BINS - 1, (int) (outcome.pValue() * BINS))]++;
                    passed[row] += outcome.pValue() >= LEVEL ? 1 : 0;
                }
            });
            budget.release(length / Byte.SIZE);
            afterEach.run();
        }
        for (int row = 0; tested > 0 && row < names.length; row++) {
            report.accept(judge(names[row], passed[row], bins[row])
                    .with(Outcome.Details.ofSequences(passed[row], bins[row])));
        }
        return tested;
    }

    /**
     * Judges one test by its pass rate and the uniformity of its p-values. Either can fail it, so each gets half the
     * significance level.
     */
    private Outcome judge(String name, long passed, long[] bins) {
        int applicable = (int) Arrays.stream(bins).sum();
        if (applicable == 0) {
            return Outcome.skipped(name, "It applied to none of the sequences.");
        }
        ChiSquareClasses tenths = ChiSquareClasses.equal(bins);
        double fewPassed = BinomialDistribution.of(applicable, 1 - LEVEL).cumulativeProbability((int) passed);
        boolean few = applicable < ENOUGH;
        String why = few
                ? "With fewer than " + ENOUGH + " sequences,"
                : "With so many sequences of so few bits, the p-values have steps. So";
        return few || applicable > length / BITS_FOR_EACH
                ? new Outcome(
                        name,
                        tenths.statistic(),
                        tenths.pValue(),
                        fewPassed,
                        why + " only the share that passed counts in the verdict.")
                : new Outcome(
                        name,
                        tenths.statistic(),
                        tenths.pValue(),
                        Math.min(1, 2 * Math.min(fewPassed, tenths.pValue())),
                        null);
    }

    private boolean refill() {
        budget.check();
        byte[] wanted = unread < bytes.length ? new byte[(int) unread] : bytes;
        long before = source.bits();
        source.read(wanted);
        System.arraycopy(wanted, 0, bytes, 0, wanted.length);
        unread -= wanted.length;
        at = 0;
        end = (int) (source.bits() - before);
        return end > 0;
    }
}
