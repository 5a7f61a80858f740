package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The periods of strings of s bits. Guibas and Odlyzko, "Periods in strings", Journal of Combinatorial Theory A 30 (1981). A
 * string's key has bit b - 1 set where its first b bits are also its last, for b below s.
 */
final class StringPeriodTests {
    static final CrushFamily FAMILY = new CrushFamily(
            "periods-in-strings",
            "The ways in which strings of s bits overlap themselves.",
            StringPeriodTests::trial,
            REPEATS,
            size("n", "How many strings.", 1, MAX_COUNT, 10_000),
            R,
            S.within(2, 31));

    /** Strings of up to this many bits are counted in a direct table, as are keys; longer keys are rare. */
    private static final int TABLE_BITS = 15;

    private final int s;

    /** In increasing order. */
    private final int[] keys;

    private StringPeriodTests(int s) {
        this.s = s;
        Set<Integer> found = new TreeSet<>(Set.of(0));
        for (Deque<Integer> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
            int key = open.pop();
            IntStream.range(0, s - 1)
                    .map(bit -> implied(key | (1 << bit)))
                    .filter(found::add)
                    .forEach(open::push);
        }
        keys = found.stream().mapToInt(Integer::intValue).toArray();
    }

    private static PreparedTest trial(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        long n = arguments.whole("n");
        StringPeriodTests periods = new StringPeriodTests(field.s());
        long[] strings = periods.strings();
        Frequencies frequencies = new Frequencies(n, strings.length - 1, i -> (double) strings[i] / (double) field.d());
        return PreparedTest.of(
                0,
                (double) repeats * (double) n,
                words -> frequencies.test(
                        "PeriodsInStrings", repeats, counts -> periods.count(words, field, n, counts)));
    }

    private void count(Words words, BitField field, long n, long[] counts) {
        long[] table = new long[1 << Math.min(s, TABLE_BITS)];
        boolean byString = s <= TABLE_BITS;
        int[] found = new int[Math.max(Words.BLOCK, table.length)];
        words.forEach(field, n, 1, (strings, count) -> {
            int[] counted = byString ? strings : keysOf(strings, count, found);
            for (int i = 0; i < count; i++) {
                if (counted[i] < table.length) {
                    table[counted[i]]++;
                } else {
                    counts[Arrays.binarySearch(keys, counted[i])]++;
                }
            }
        });
        int[] entries = IntStream.range(0, table.length).toArray();
        int[] keysOfEntries = byString ? keysOf(entries, entries.length, found) : entries;
        Arrays.stream(entries)
                .filter(i -> table[i] > 0)
                .forEach(i -> counts[Arrays.binarySearch(keys, keysOfEntries[i])] += table[i]);
    }

    /** One length of overlap at a time, in a loop that C2 vectorises. */
    private int[] keysOf(int[] strings, int count, int[] found) {
        Arrays.fill(found, 0, count, 0);
        for (int overlap = s - 1; overlap > 0; overlap--) {
            int period = s - overlap;
            int mask = (1 << overlap) - 1;
            for (int i = 0; i < count; i++) {
                int differences = (strings[i] ^ (strings[i] >>> period)) & mask;
                found[i] = (found[i] << 1) | ((differences - 1) >>> 31);
            }
        }
        return found;
    }

    /** How many strings have each key: those with at least its periods, less those with more. */
    private long[] strings() {
        long[] strings = new long[keys.length];
        for (int i = keys.length - 1; i >= 0; i--) {
            strings[i] = 1L << Arrays.stream(groups(keys[i])).distinct().count();
            for (int j = i + 1; j < keys.length; j++) {
                strings[i] -= (keys[j] & keys[i]) == keys[i] ? strings[j] : 0;
            }
        }
        return strings;
    }

    /** Returns the key with every further overlap that its overlaps imply. */
    private int implied(int key) {
        int[] groups = groups(key);
        return IntStream.range(1, s)
                .filter(overlap -> Arrays.equals(groups, 0, overlap, groups, s - overlap, s))
                .map(overlap -> 1 << (overlap - 1))
                .sum();
    }

    /** A label for each place, the same for places that the key forces to be equal. */
    private int[] groups(int key) {
        int[] groups = IntStream.range(0, s).toArray();
        for (int rest = key; rest != 0; rest &= rest - 1) {
            int overlap = Integer.numberOfTrailingZeros(rest) + 1;
            for (int place = 0; place < overlap; place++) {
                int kept = groups[place];
                int joined = groups[place + s - overlap];
                for (int i = 0; kept != joined && i < s; i++) {
                    groups[i] = groups[i] == joined ? kept : groups[i];
                }
            }
        }
        return groups;
    }
}
