package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TimeLimitException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.Reading;
import dev.wellspring.parallel.Parallel;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.stats.battery.Look;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.BitInput;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.stats.runner.TestNotes;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongConsumer;

/**
 * Reads a stream once, looks at it after 2^10 bytes and at each doubling, and stops at the first failure.
 *
 * @param alpha the chance of ever rejecting a sound stream
 */
public record DoublingBattery(double alpha, Consumer<Look> listener) implements Battery {
    public DoublingBattery() {
        this(0.001, look -> {});
    }

    @Override
    public String id() {
        return "doubling";
    }

    @Override
    public String description() {
        return "Finds a generator's flaw soon: one pass, judged at each doubling of its length, that stops at the first failure.";
    }

    /** The number of rows depends on how far it gets. */
    @Override
    public int statistics() {
        return 0;
    }

    @Override
    public Battery stoppingAt(double level) {
        return new DoublingBattery(level, listener);
    }

    @Override
    public Battery watchedBy(Consumer<Look> other) {
        return new DoublingBattery(alpha, other);
    }

    @Override
    public boolean readsPipes() {
        return true;
    }

    @Override
    public List<Parameter> parameters() {
        return Parameter.concat(DoublingOptions.PARAMETERS, List.of(AddressBytes.ACROSS));
    }

    @Override
    public List<Parameter> uploadOptions() {
        return Parameter.concat(DoublingOptions.PARAMETERS, BitInput.UPLOAD_OPTIONS);
    }

    @Override
    public long bytes(Arguments options) {
        return Scan.BYTES_FOR_A_THREAD;
    }

    @Override
    public void check(GeneratedData generated, Arguments options) {
        AddressBytes.of(generated, options)
                .require(DoublingOptions.of(options, generated.address()).maxBytes());
    }

    /** A run that stops by the clock, or whose generator cannot jump, is one part. */
    @Override
    public Optional<PartitionedWork<?, Run>> parts(GeneratedData generated, Arguments options, LongConsumer wordsRead) {
        return options.has("seconds") || generated.address().algorithm().reach() != Algorithm.Reach.JUMPS
                ? Optional.empty()
                : Optional.of(new DoublingParts(
                        generated,
                        AddressBytes.of(generated, options),
                        DoublingOptions.of(options, generated.address()),
                        alpha));
    }

    @Override
    public Run prepare(GeneratedData generated, Arguments arguments, Budget budget) {
        AddressBytes bytes = AddressBytes.of(generated, arguments);
        DoublingOptions options = DoublingOptions.of(arguments, generated.address());
        bytes.require(options.maxBytes());
        Tally tally = new Tally(new Schedule(options.wordBits()), alpha);
        TestNotes notes = notesOn(generated, bytes, tally, options);
        return new Run(
                report -> scan(bytes.open(0, budget), tally, options, notes, budget, report),
                tally::bytes,
                Reading.NONE,
                List.of(),
                notes);
    }

    @Override
    public Run prepare(Upload upload, Arguments arguments, ResolutionOptions recording, Budget budget)
            throws IOException {
        DoublingOptions options = DoublingOptions.ofBody(arguments);
        BitInput bits = BitInput.of(upload, arguments, recording, budget);
        upload.readWithoutEnd();
        Tally tally = new Tally(new Schedule(options.wordBits()), alpha);
        bits.notes().explainBy(new DoublingWording(tally, options.wordBits()));
        bits.notes().setLooks(tally.looks());
        // A body may go on for as long as its sender does.
        ByteSupply supply = (target, count) -> {
            budget.progress();
            return bits.stream().read(target, count);
        };
        return bits.run(report -> scan(supply, tally, options, bits.notes(), budget, report), tally::bytes);
    }

    static TestNotes notesOn(GeneratedData generated, AddressBytes bytes, Tally tally, DoublingOptions options) {
        TestNotes notes = TestNotes.none();
        notes.explainBy(new DoublingWording(tally, options.wordBits()));
        notes.setLooks(tally.looks());
        generated.countUsed(() -> bytes.outputs(tally.bytes()) * bytes.ways());
        int bits = generated.address().algorithm().output().bits();
        if (bits < Integer.SIZE) {
            notes.doubt(
                    "The outputs have only " + bits + " bits, so the low bits of their 32-bit words cannot be random.");
        }
        return notes;
    }

    private void scan(
            ByteSupply supply,
            Tally tally,
            DoublingOptions options,
            TestNotes notes,
            Budget budget,
            Consumer<Outcome> report) {
        long started = System.nanoTime();
        DoubleSupplier seconds = () -> (double) (System.nanoTime() - started) / 1e9;
        Scan scan = new Scan(supply, tally, 0, options.maxBytes(), budget, end -> {
            if (end >= Stretch.FIRST_BYTES && Long.bitCount(end) == 1) {
                listener.accept(tally.look(end, seconds.getAsDouble()));
            }
            return !tally.isRejected() && seconds.getAsDouble() < options.seconds();
        });
        String cutShort = "";
        try {
            scan.run(Parallel.CORES);
        } catch (TimeLimitException e) {
            if (tally.looks().isEmpty()) {
                throw e;
            }
            cutShort = "The service's time limit ended the run, so run it as a job to go further.";
        }
        if (scan.position() < Stretch.FIRST_BYTES) {
            throw new BadInputException(
                    "body",
                    "ended after " + scan.position() + " bytes, and the first look needs " + Stretch.FIRST_BYTES
                            + ". For so few, use auto.");
        }
        if (!tally.isRejected() && scan.position() > tally.bytes()) {
            listener.accept(tally.look(scan.position(), seconds.getAsDouble()));
        }
        if (scan.hasEnded() && options.maxBytes() < DoublingOptions.MOST_BYTES) {
            cutShort = "The body ended after " + DoublingWording.size(scan.position()) + ", short of maxBytes.";
        } else if (scan.hasEnded() && !tally.isRejected()) {
            notes.doubt("The body ended there.");
        }
        if (!cutShort.isEmpty() && !tally.isRejected()) {
            notes.unfinished(cutShort);
        }
        tally.judged().forEach(row -> report.accept(row.outcome()));
    }
}
