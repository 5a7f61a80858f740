package dev.wellspring.stats.entropy;

import dev.wellspring.core.generator.SplitMix64;
import java.util.Arrays;

/** Numbers the pairs of a context and a symbol in the order in which they are added, by open addressing. */
final class PairNumbers {
    static final int ABSENT = -1;

    /** Each holds a key plus 1 in its high half, and its number in the low. */
    private long[] slots = new long[1 << 10];

    private int size;

    int size() {
        return size;
    }

    int find(int context, int symbol) {
        long slot = slots[place(slots, key(context, symbol))];
        return slot == 0 ? ABSENT : (int) slot;
    }

    /** The pair must be absent. */
    int add(int context, int symbol) {
        if (2 * size >= slots.length) {
            long[] larger = new long[2 * slots.length];
            Arrays.stream(slots)
                    .filter(slot -> slot != 0)
                    .forEach(slot -> larger[place(larger, (int) (slot >>> Integer.SIZE))] = slot);
            slots = larger;
        }
        slots[place(slots, key(context, symbol))] = (long) key(context, symbol) << Integer.SIZE | size;
        return size++;
    }

    private static int key(int context, int symbol) {
        return (context << Byte.SIZE | symbol) + 1;
    }

    private static int place(long[] slots, int key) {
        int place = (int) (key * SplitMix64.GAMMA >>> Long.numberOfLeadingZeros(slots.length - 1L));
        while (slots[place] != 0 && (int) (slots[place] >>> Integer.SIZE) != key) {
            place = (place + 1) & (slots.length - 1);
        }
        return place;
    }
}
