package dev.wellspring.server.tests;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.parallel.Parallel;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.crush.CrushEntry;
import dev.wellspring.stats.battery.crush.CrushFamily;
import dev.wellspring.stats.battery.crush.Words;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.TestNotes;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Gives TestU01's tests their words: a battery's entries, or one test of a family. */
final class CrushBattery implements Battery {
    enum Kind {
        /** Its entries follow one another on one stream, as in TestU01. */
        SMALL,
        /** Every entry starts at the address, so that any one can be run alone and anywhere. */
        LARGE,
        ONE_TEST
    }

    private final String id;
    private final String description;
    private final Kind kind;
    private final List<Parameter> own;
    private final Function<Arguments, List<CrushEntry>> entries;

    private CrushBattery(
            String id,
            String description,
            Kind kind,
            List<Parameter> own,
            Function<Arguments, List<CrushEntry>> entries) {
        this.id = id;
        this.description = description;
        this.kind = kind;
        this.own = own;
        this.entries = entries;
    }

    static CrushBattery small() {
        return new CrushBattery(
                "small-crush",
                "TestU01's SmallCrush: 15 statistics from about 227 million 32-bit words of the byte stream.",
                Kind.SMALL,
                List.of(),
                options -> CrushEntry.plan("small-crush"));
    }

    /** {@code quick} is an entry that makes a quick example. */
    static CrushBattery large(String id, String description, int size, int quick) {
        Parameter only = Parameter.numbers("only", "The numbers of the entries to run. Without it, all of them.")
                .within(1, size)
                .optional()
                .withExample("" + quick);
        return new CrushBattery(
                id,
                description,
                Kind.LARGE,
                List.of(only),
                options -> options.has("only") ? picked(id, options.numbers("only")) : CrushEntry.plan(id));
    }

    static CrushBattery of(CrushFamily family) {
        return new CrushBattery(
                family.id(),
                family.description(),
                Kind.ONE_TEST,
                family.parameters(),
                options -> List.of(CrushEntry.of(new Spec(family.id(), options.written(family.parameters())))));
    }

    private static List<CrushEntry> picked(String id, double[] numbers) {
        if (Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number))) {
            throw new BadInputException("only", "must list whole numbers.");
        }
        return Arrays.stream(numbers)
                .sorted()
                .distinct()
                .mapToObj(number -> CrushEntry.plan(id).get((int) number - 1))
                .toList();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public int statistics() {
        return kind == Kind.ONE_TEST ? 1 : statistics(CrushEntry.plan(id));
    }

    @Override
    public int statistics(Arguments options) {
        return statistics(entries(options));
    }

    private static int statistics(List<CrushEntry> some) {
        return some.stream().mapToInt(entry -> entry.trial().statistics()).sum();
    }

    @Override
    public List<Parameter> parameters() {
        return Parameter.concat(own, List.of(GeneratedData.VARIATE), WordOptions.PARAMETERS);
    }

    @Override
    public List<Parameter> uploadOptions() {
        return Parameter.concat(own, BitInput.UPLOAD_OPTIONS, WordOptions.PARAMETERS);
    }

    @Override
    public boolean readsPipes() {
        return kind != Kind.SMALL;
    }

    /** The most memory that one of them needs. */
    static long largest(List<CrushEntry> some) {
        return some.stream().mapToLong(CrushEntry::bytes).max().orElseThrow();
    }

    boolean hasSeparateEntries() {
        return kind == Kind.LARGE;
    }

    List<CrushEntry> entries(Arguments options) {
        return entries.apply(options);
    }

    @Override
    public Run prepare(GeneratedData generated, Arguments options, Budget budget) {
        List<CrushEntry> all = entries(options);
        WordOptions reading = checked(generated, options);
        long largest = largest(all);
        if (kind != Kind.LARGE) {
            budget.reserve(largest);
            BitInput variates = generated.areVariates() ? BitInput.ofVariates(generated) : null;
            Words words = variates != null ? reading.read(variates.stream(), budget) : reading.open(generated, budget);
            Consumer<Consumer<Outcome>> tests = report ->
                    all.forEach(entry -> outcomes(entry, words, budget).forEach(report));
            if (variates != null) {
                return variates.run(tests, words::used);
            }
            generated.countUsed(() -> reading.outputs(generated.address(), words.used()));
            return new Run(tests, words::used, generated.input(), List.of(), TestNotes.none());
        }
        int threads = (int) Math.max(1, Math.min(Math.min(Parallel.CORES, all.size()), budget.capacity() / largest));
        budget.reserve(threads * largest);
        List<CrushEntry.Result> results = new ArrayList<>();
        List<CrushEntry> longestFirst = all.stream()
                .sorted(Comparator.comparingDouble(CrushEntry::cost).reversed())
                .toList();
        return runOf(
                generated,
                reading,
                results,
                report -> Parallel.run(all.size(), threads, i -> {
                    CrushEntry.Result result = longestFirst.get(i).run(reading.open(generated, budget));
                    budget.progress();
                    synchronized (results) {
                        results.add(result);
                        result.outcomes().forEach(report);
                    }
                }));
    }

    /** A run of separate entries, whose results are in the list once the tests have ended. */
    static Run runOf(
            GeneratedData generated,
            WordOptions reading,
            List<CrushEntry.Result> results,
            Consumer<Consumer<Outcome>> tests) {
        Consumer<Consumer<Outcome>> counted = tests.andThen(report -> generated.countUsed(() -> reading.outputs(
                generated.address(),
                results.stream().mapToLong(CrushEntry.Result::words).max().orElse(0))));
        return new Run(
                counted,
                () -> results.stream().mapToLong(CrushEntry.Result::words).sum(),
                generated.input(),
                List.of(),
                TestNotes.none());
    }

    /** Refuses an address that has too few words. */
    WordOptions checked(GeneratedData generated, Arguments options) {
        WordOptions reading = WordOptions.of(options);
        reading.requireUsable(generated);
        if (generated.areVariates() && kind == Kind.LARGE) {
            throw new BadInputException(
                    "variate", "is for single tests and small-crush. These batteries would take days on variates.");
        }
        DoubleStream each =
                entries(options).stream().mapToDouble(entry -> entry.trial().words());
        double words = kind == Kind.LARGE ? each.max().orElseThrow() : each.sum();
        if (!generated.areVariates() && !generated.areInterleaved()) {
            generated.address().outputLimit().require(reading.outputs(generated.address(), (long)
                    Math.min(words, 0x1p58)));
        }
        return reading;
    }

    /** Entries take the body's words in turn. */
    @Override
    public Run prepare(Upload upload, Arguments options, ResolutionOptions recording, Budget budget)
            throws IOException {
        List<CrushEntry> all = entries(options);
        budget.reserve(largest(all));
        BitInput bits = BitInput.of(upload, options, recording, budget);
        if (readsPipes()) {
            upload.readWithoutEnd();
        }
        Words words = WordOptions.of(options).read(bits.stream(), budget);
        return bits.run(report -> runOnBody(all, words, bits, budget, report), words::used);
    }

    private void runOnBody(List<CrushEntry> all, Words words, BitInput bits, Budget budget, Consumer<Outcome> report) {
        for (int done = 0; done < all.size(); done++) {
            long start = words.used();
            try {
                outcomes(all.get(done), words, budget).forEach(report);
            } catch (Words.Ended early) {
                long needed = start
                        + (long) all.stream()
                                .skip(done)
                                .mapToDouble(entry -> entry.trial().words())
                                .sum();
                long missing = Math.max(1, needed - words.used());
                if (kind != Kind.LARGE) {
                    throw new BadInputException(
                            "body",
                            "ended after " + bits.stream().bits() / Byte.SIZE + " bytes, but " + id + " needs about "
                                    + (words.used() + missing) * Integer.BYTES
                                    + ", and data are never reused. Send more, or use basic or nist-sts.");
                }
                bits.input().put("missingWords", missing);
                bits.notes()
                        .doubt("The body ended after " + words.used() + " words, with about " + missing
                                + " missing, so only " + done + " of the " + all.size() + " entries were finished.");
                return;
            }
        }
        bits.warnings().add("Only as much of the body was read as the tests needed: " + words.used() + " words.");
    }

    /** The batteries' own parameters are known to be sound. */
    private List<Outcome> outcomes(CrushEntry entry, Words words, Budget budget) {
        List<Outcome> outcomes = entry.run(words).outcomes();
        return kind == Kind.ONE_TEST ? entry.controlled(outcomes, budget) : outcomes;
    }
}
