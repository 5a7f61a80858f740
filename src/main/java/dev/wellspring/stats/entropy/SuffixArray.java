package dev.wellspring.stats.entropy;

import dev.wellspring.core.spec.CurrentBudget;
import java.util.Arrays;

/**
 * Sorts the suffixes of a text in linear time, by induced sorting: Nong, Zhang and Chan, "Two efficient algorithms for linear time
 * suffix array construction" (2011). A suffix is rising if it is less than the next one. A valley is a rising one after a falling one.
 */
final class SuffixArray {
    private final int[] text;
    private final int n;
    private final boolean[] rises;
    private final int[] bucketStarts;
    private final int[] order;

    private SuffixArray(int[] text, int kinds) {
        this.text = text;
        n = text.length;
        rises = new boolean[n];
        for (int i = n - 2; i >= 0; i--) {
            rises[i] = text[i] - text[i + 1] - (rises[i + 1] ? 1 : 0) < 0;
        }
        bucketStarts = new int[kinds + 1];
        for (int symbol : text) {
            bucketStarts[symbol + 1]++;
        }
        for (int symbol = 0; symbol < kinds; symbol++) {
            bucketStarts[symbol + 1] += bucketStarts[symbol];
        }
        order = new int[n];
    }

    /** The starts of the suffixes, in their order. The symbols are below {@code kinds}. */
    static int[] of(int[] text, int kinds) {
        return new SuffixArray(text, kinds).sorted();
    }

    private int[] sorted() {
        int[] valleys = new int[n / 2 + 1];
        int count = 0;
        for (int i = 1; i < n; i++) {
            valleys[count] = i;
            count += isValley(i) ? 1 : 0;
        }
        induce(valleys, count);
        if (count > 1) {
            induce(sortedValleys(valleys, count), count);
        }
        return order;
    }

    /** After one induction the pieces from valley to valley are in order. They are numbered, and the text of their numbers is sorted. */
    private int[] sortedValleys(int[] valleys, int count) {
        int found = 0;
        for (int i = 0; i < n; i++) {
            order[found] = order[i];
            found += isValley(order[i]) ? 1 : 0;
        }
        // No two valleys are neighbours, so the rest of the array has a place for each at half its start.
        for (int i = 0; i < count; i++) {
            order[count + valleys[i] / 2] = (i + 1 < count ? valleys[i + 1] + 1 : n + 1) - valleys[i];
        }
        int kinds = 0;
        for (int i = 0, previous = 0, previousLength = 0; i < count; i++) {
            int length = order[count + order[i] / 2];
            kinds += length == previousLength && areEqual(previous, order[i], length) ? 0 : 1;
            order[count + order[i] / 2] = kinds - 1;
            previous = order[i];
            previousLength = length;
        }
        if (kinds == count) {
            return Arrays.copyOf(order, count);
        }
        int[] numbers = new int[count];
        Arrays.setAll(numbers, i -> order[count + valleys[i] / 2]);
        int[] sorted = of(numbers, kinds);
        Arrays.setAll(sorted, i -> valleys[sorted[i]]);
        return sorted;
    }

    private boolean areEqual(int one, int other, int length) {
        int differences = Math.max(one, other) + length <= n ? 0 : 1;
        for (int i = 0; i < length && differences == 0; i++) {
            differences = text[one + i] ^ text[other + i];
        }
        return differences == 0;
    }

    private boolean isValley(int start) {
        return start > 0 && Boolean.logicalAnd(rises[start], !rises[start - 1]);
    }

    /** From the valleys' order follows that of the falling suffixes, and from theirs that of the rising ones. An empty place holds 0. */
    private void induce(int[] valleys, int count) {
        CurrentBudget.get().check();
        Arrays.fill(order, 0);
        int[] ends = Arrays.copyOfRange(bucketStarts, 1, bucketStarts.length);
        for (int i = count - 1; i >= 0; i--) {
            order[--ends[text[valleys[i]]]] = valleys[i];
        }
        int[] heads = bucketStarts.clone();
        order[heads[text[n - 1]]++] = n - 1;
        for (int i = 0; i < n; i++) {
            int before = order[i] - 1;
            if (before >= 0 && !rises[before]) {
                order[heads[text[before]]++] = before;
            }
        }
        System.arraycopy(bucketStarts, 1, ends, 0, ends.length);
        for (int i = n - 1; i >= 0; i--) {
            int before = order[i] - 1;
            if (before >= 0 && rises[before]) {
                order[--ends[text[before]]] = before;
            }
        }
    }
}
