package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.parallel.Parallel;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongPredicate;

/**
 * One pass over part of a stream. Threads take turns to read a stretch, and test theirs at the same time. The counts are added in the
 * stream's order, so the result does not depend on the threads.
 */
final class Scan {
    /** A stretch's three arrays, and what its tests allocate. */
    static final long BYTES_FOR_A_THREAD = 4L * Stretch.MOST_BYTES;

    private record Counted(long end, long[][] counts) {}

    private final ByteSupply supply;
    private final Tally tally;
    private final long limit;
    private final Budget budget;
    private final LongPredicate goesOnAfter;

    private final Object reading = new Object();
    private long read;
    private boolean ended;

    private final Map<Long, Counted> waitingByStart = new HashMap<>();
    private long added;
    private volatile boolean stopped;

    /** {@code goesOnAfter} is given the end of each stretch once the tally has it. */
    Scan(ByteSupply supply, Tally tally, long from, long limit, Budget budget, LongPredicate goesOnAfter) {
        this.supply = supply;
        this.tally = tally;
        this.limit = limit;
        this.budget = budget;
        this.goesOnAfter = goesOnAfter;
        read = from;
        added = from;
    }

    /** The short stretches at the start are tested on one thread, so that a verdict never waits for a slow source's next stretch. */
    void run(int mostThreads) {
        Stretch first = new Stretch();
        long reserved = 0;
        boolean more = true;
        while (more && Stretch.isOpening(read)) {
            long needed = BYTES_FOR_A_THREAD / Stretch.MOST_BYTES * Stretch.bytesAt(read);
            budget.reserve(needed - reserved);
            reserved = needed;
            more = step(first);
        }
        if (more && read < limit) {
            int threads = (int) Math.max(1, Math.min(mostThreads, budget.capacity() / (2 * BYTES_FOR_A_THREAD)));
            budget.reserve(threads * BYTES_FOR_A_THREAD - reserved);
            Parallel.run(threads, threads, thread -> work(thread == 0 ? first : new Stretch()));
        }
    }

    /** The end of what the tally has. */
    synchronized long position() {
        return added;
    }

    /** Whether the stream ran out before the limit. */
    boolean hasEnded() {
        return ended;
    }

    private void work(Stretch stretch) {
        boolean failed = true;
        try {
            boolean more = true;
            while (more) {
                more = step(stretch);
            }
            failed = false;
        } finally {
            if (failed) {
                stopped = true;
            }
        }
    }

    private boolean step(Stretch stretch) {
        synchronized (reading) {
            if (stopped || ended || read >= limit) {
                return false;
            }
            long wanted = Math.min(Stretch.bytesAt(read), limit - read);
            ended = stretch.read(supply, read, limit) < wanted;
            read += wanted;
        }
        if (stretch.length > 0) {
            add(
                    stretch.start,
                    new Counted(stretch.start + (long) Long.BYTES * stretch.length, tally.count(stretch, budget)));
        }
        return !stopped;
    }

    private synchronized void add(long start, Counted counted) {
        waitingByStart.put(start, counted);
        for (Counted next = waitingByStart.remove(added);
                next != null && !stopped;
                next = waitingByStart.remove(added)) {
            tally.add(next.counts);
            added = next.end;
            if (!goesOnAfter.test(added)) {
                stopped = true;
            }
        }
    }
}
