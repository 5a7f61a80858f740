package dev.wellspring.core.variate;

import dev.wellspring.core.generator.Source;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Inversion of a discrete law. Most uniforms fall in a slot of [0, 1) that lies wholly on one step of the CDF, so after
 * the first blocks the value of each such slot is looked up. The values are the law's own quantiles either way.
 */
final class StepInversion implements Sampler {
    private static final int SLOT_BITS = 12;
    private static final int SLOTS = 1 << SLOT_BITS;

    /** The fast path is used if at most this many slots hold a CDF step, since each exit costs dozens of look-ups. */
    private static final int FEW_EDGES = SLOTS / 32;

    /** If more slots than this hold a CDF step, look-ups do not pay, and the table is left unfinished. */
    private static final int MOST_EDGES = SLOTS / 4;

    private final Law law;
    private long done;

    /** NaN for a slot that holds the edge of a step. */
    private double @Nullable [] bySlot;

    private int edges;

    StepInversion(Law law) {
        this.law = law;
    }

    @Override
    public void fill(Source source, double[] values, int count) {
        if (bySlot == null && done > SLOTS && law.suitsFirstMethod()) {
            bySlot = new double[SLOTS];
            bySlot[0] = Double.NaN;
            tabulate(bySlot, 1, SLOTS);
        }
        done += count;
        double[] known = bySlot;
        if (known == null || edges > MOST_EDGES) {
            source.fill(values, count);
            law.quantiles(values, count);
        } else if (source.hasPlainWords() && edges <= FEW_EDGES) {
            new FastPath(1, (words, from, into, to, most) -> lookUp(known, words, from, into, to, most))
                    .fill(source, values, count, () -> law.quantile(Law.positive(source.nextUniform())));
        } else {
            source.fill(values, count);
            lookUp(known, values, count);
        }
    }

    @Override
    public long outputs(long count) {
        return count;
    }

    /** A word's leading bits are its slot. The mask changes nothing, but spares C2 a range check. */
    private static int lookUp(double[] known, long[] words, int from, double[] values, int to, int count) {
        for (int i = 0; i < count; i++) {
            double value = known[(int) (words[from + i] >>> (Long.SIZE - SLOT_BITS)) & (known.length - 1)];
            values[to + i] = value;
            if (Double.isNaN(value)) {
                return i;
            }
        }
        return count;
    }

    /** From 1 to 2 the leading bits of a double are its slot, and reading them is quicker than a conversion. */
    private void lookUp(double[] known, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            long fraction = Double.doubleToRawLongBits(values[i] + 1);
            int slot = (int) (fraction >>> (52 - SLOT_BITS)) & (SLOTS - 1);
            double value = known[slot];
            values[i] = Double.isNaN(value) ? law.quantile(Law.positive(values[i])) : value;
        }
    }

    /**
     * Halves the slots until each part is on one step. Adding 1 can round a uniform up into the next slot, so each slot
     * starts early; or from the last into the first, which therefore has no value.
     */
    private void tabulate(double[] known, int from, int to) {
        double first = law.quantile((double) from / SLOTS - 0x1p-52);
        if (first == law.quantile(Math.nextDown((double) to / SLOTS))) {
            Arrays.fill(known, from, to, first);
        } else if (to - from == 1) {
            known[from] = Double.NaN;
            edges++;
        } else if (edges <= MOST_EDGES) {
            tabulate(known, from, (from + to) / 2);
            tabulate(known, (from + to) / 2, to);
        }
    }
}
