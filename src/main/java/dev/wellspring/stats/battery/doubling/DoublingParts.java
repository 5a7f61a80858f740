package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Reading;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.stats.battery.Look;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.stats.runner.TestNotes;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A run as the parts of a job. Each counts a range of the stream, and every look falls at the end of a part, or inside the first. */
record DoublingParts(GeneratedData generated, AddressBytes stream, DoublingOptions options, double alpha)
        implements PartitionedWork<DoublingParts.Part, Battery.Run> {
    private static final long LEAST_BYTES = 1L << 28;

    /** A part's counts take about a megabyte in the database, so a long run has larger parts and not more of them. */
    private static final int USUAL_PARTS = 32;

    /** Only the first part has looks. */
    record Part(long[][] counts, List<Look> looks, double seconds) {}

    @Override
    public Class<Part> partType() {
        return Part.class;
    }

    /** The costs fall slightly, so that the parts are run in the stream's order. */
    @Override
    public double[] costs() {
        return IntStream.range(0, ends().length)
                .mapToDouble(part -> 1 - part / 1e6)
                .toArray();
    }

    @Override
    public long bytes() {
        return Scan.BYTES_FOR_A_THREAD;
    }

    @Override
    public Part run(int part, Budget budget) {
        long started = System.nanoTime();
        DoubleSupplier seconds = () -> (double) (System.nanoTime() - started) / 1e9;
        long from = part == 0 ? 0 : ends()[part - 1];
        Tally tally = new Tally(new Schedule(options.wordBits()), alpha);
        new Scan(stream.open(from, budget), tally, from, ends()[part], budget, end -> {
                    if (part == 0 && isLook(end)) {
                        tally.look(end, seconds.getAsDouble());
                    }
                    return !tally.isRejected();
                })
                .run(1);
        return new Part(tally.counts(), tally.looks(), seconds.getAsDouble());
    }

    @Override
    public boolean mayEndEarly() {
        return true;
    }

    @Override
    public boolean isDecidedBy(NavigableMap<Integer, Part> finished) {
        return sum(finished).isRejected();
    }

    @Override
    public Battery.@Nullable Run result(NavigableMap<Integer, Part> finished) {
        Tally tally = sum(finished);
        if (tally.looks().isEmpty()) {
            return null;
        }
        TestNotes notes = DoublingBattery.notesOn(generated, stream, tally, options);
        if (!tally.isRejected() && tally.bytes() < options.maxBytes()) {
            notes.unfinished("The job has not reached maxBytes.");
        }
        return new Battery.Run(
                report -> tally.judged().forEach(row -> report.accept(row.outcome())),
                tally::bytes,
                Reading.NONE,
                List.of(),
                notes);
    }

    /** Adds the parts from the first on, up to one that is missing or a look that fails. */
    private Tally sum(NavigableMap<Integer, Part> finished) {
        Tally tally = new Tally(new Schedule(options.wordBits()), alpha);
        long[] ends = ends();
        double seconds = 0;
        for (int index = 0; finished.containsKey(index) && !tally.isRejected(); index++) {
            Part part = finished.get(index);
            tally.add(part.counts);
            seconds += part.seconds;
            if (index == 0) {
                tally.resume(part.looks);
            } else if (isLook(ends[index])) {
                tally.look(ends[index], seconds);
            }
        }
        return tally;
    }

    private boolean isLook(long end) {
        return Long.bitCount(end) == 1 || end == options.maxBytes();
    }

    private long[] ends() {
        long size = Math.max(LEAST_BYTES, Long.highestOneBit(options.maxBytes()) / USUAL_PARTS);
        return LongStream.concat(
                        LongStream.iterate(
                                LEAST_BYTES, end -> end < options.maxBytes(), end -> end + Math.min(end, size)),
                        LongStream.of(options.maxBytes()))
                .toArray();
    }
}
