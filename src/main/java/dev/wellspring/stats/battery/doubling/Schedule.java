package dev.wellspring.stats.battery.doubling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * Which tests see which stretches. It depends on position alone, so a result is the same on any machine and any number of threads. Every
 * test sees the start of the stream. After that a cheap test sees every stretch, and a costly one takes its turn.
 */
final class Schedule {

    /** However costly a test is, its turn comes before the stream has grown this many times. */
    private static final int LONGEST_WAIT = 8;

    record Entry(StretchTest test, LongPredicate seesStretchAt) {}

    private final List<Entry> entries = new ArrayList<>();

    /** A {@code wordBits} of 0 tries both 32 and 64. */
    Schedule(int wordBits) {
        boolean wide = wordBits == 0 || wordBits == Long.SIZE;
        boolean narrow = wordBits != Long.SIZE;
        every(1, new RepeatedWords(narrow));
        // Two 32-bit words are one of 64, so each bit of theirs is counted once and judged in both ways.
        every(1, new BitFrequencies(narrow ? Math.max(wordBits, wide ? Integer.SIZE : 0) : Long.SIZE));
        if (narrow && wide) {
            every(2, new BitFrequencies(Long.SIZE));
        }
        for (int words : new int[] {1, 4, 32, 256}) {
            every(words == 1 ? 4 : 8, new SerialPatterns(Symbols.blockWeights(words), 12));
        }
        every(32, new LaggedParities(Symbols.blockWeights(1)));
        if (wordBits == Byte.SIZE || wordBits == Short.SIZE) {
            ofNarrowWords(wordBits == Byte.SIZE ? Lane.BYTES : Lane.SHORTS);
        }
        // With both sizes each takes every second turn, so that the speed stays the same.
        int slower = narrow && wide ? 2 : 1;
        if (narrow) {
            ofLane(Lane.INTS, slower);
            ofWords(Integer.SIZE, slower);
        }
        if (wide) {
            ofLane(Lane.HIGH, slower);
            ofLane(Lane.LOW, slower);
            ofWords(Long.SIZE, slower);
        }
    }

    List<Entry> entries() {
        return entries;
    }

    private void ofNarrowWords(Lane lane) {
        every(8, new SerialPatterns(Symbols.lowBits(lane, 1), 12));
        every(8, new SerialPatterns(Symbols.lowBits(lane, 4), 3));
        every(8, new SerialPatterns(Symbols.highBits(lane, 4), 3));
        every(8, new SerialPatterns(Symbols.weights(lane), 12));
        every(64, new LaggedParities(Symbols.weights(lane)));
        every(32, new Gaps(lane));
    }

    private void ofWords(int bits, int slower) {
        every(16 * slower, new ResiduePatterns(bits, 3, 8));
        every(16 * slower, new ResiduePatterns(bits, 5, 5));
        every(32 * slower, new ResiduePatterns(bits, 17, 3));
        for (int lag : new int[] {1, 2, 4, 16, 256}) {
            every((lag == 1 ? 8 : 32) * slower, new Avalanche(bits, lag));
        }
    }

    private void ofLane(Lane lane, int slower) {
        every(8 * slower, new SerialPatterns(Symbols.weights(lane), 12));
        every(32 * slower, new SerialPatterns(Symbols.lowBits(lane, 1), 12));
        for (int bits : new int[] {2, 4, 6}) {
            every(16 * slower, new SerialPatterns(Symbols.lowBits(lane, bits), 12 / bits));
            every(64 * slower, new SerialPatterns(Symbols.highBits(lane, bits), 12 / bits));
        }
        every(64 * slower, new LaggedParities(Symbols.weights(lane)));
        every(128 * slower, new LaggedParities(Symbols.lowBits(lane, 1)));
        every(32 * slower, new Gaps(lane));
        for (Neighbours source : List.of(
                Neighbours.values(lane),
                Neighbours.differences(lane, 1),
                Neighbours.xors(lane, 1),
                Neighbours.differences(lane, 2),
                Neighbours.xors(lane, 2))) {
            every(32 * slower, new LeadingZeros(source));
            every(64 * slower, new Collisions(source));
        }
        for (int dimension : new int[] {2, 3, 4, 8}) {
            every(256 * slower, new BirthdaySpacings(lane, dimension, true));
            every(256 * slower, new BirthdaySpacings(lane, dimension, false));
        }
        ofRecurrences(lane);
    }

    /** A recurrence that holds at all holds everywhere, so a search for one need not be repeated. */
    private void ofRecurrences(Lane lane) {
        upTo(1 << 20, lane, new DecimatedDifferences(lane));
        upTo(1 << 17, lane, new BitRecurrence(lane, 0));
        upTo(1 << 14, lane, new BitRecurrence(lane, 1));
        upTo(1 << 16, lane, new BitRecurrence(lane, lane.bits - 1));
        upTo(1 << 15, lane, new MatrixRanks(lane, lane.bits));
        upTo(1 << 17, lane, new MatrixRanks(lane, 8));
        at(1 << 11, LatticeSearch.test(lane, 16, 12));
        at(1 << 22, LatticeSearch.test(lane, 32, 24));
        at(1 << 13, LagSearch.test(lane, 900, false));
        at(1 << 20, LagSearch.test(lane, 100_000, false));
        at(1 << 21, LagSearch.test(lane, 300, true));
    }

    /** Tests are staggered by their place in the list, so that stretches cost about the same. */
    private void every(int stretches, StretchTest test) {
        int turn = 7 * entries.size();
        entries.add(new Entry(test, start -> {
            long index = start / Stretch.MOST_BYTES;
            return Stretch.isOpening(start)
                    || (index - turn) % Math.min(stretches, LONGEST_WAIT * Long.highestOneBit(index)) == 0;
        }));
    }

    /** On the first stretches, up to the one that has so many values. */
    private void upTo(long values, Lane lane, StretchTest test) {
        entries.add(new Entry(test, start -> start / Long.BYTES * lane.perWord() <= values));
    }

    private void at(long bytes, StretchTest test) {
        entries.add(new Entry(test, start -> start == bytes));
    }
}
