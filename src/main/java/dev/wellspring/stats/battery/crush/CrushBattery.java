package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.BitInput;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Declares TestU01's batteries, and each of its families as a battery of one test. */
public final class CrushBattery implements Battery {
    public static final CrushBattery SMALL_CRUSH = new CrushBattery(
            "small-crush",
            "TestU01's SmallCrush: 15 statistics from about 227 million 32-bit words of the byte stream.",
            CrushPlan.Kind.SMALL,
            List.of(),
            options -> new CrushPlan("small-crush", CrushPlan.Kind.SMALL, CrushEntry.plan("small-crush")));
    public static final CrushBattery CRUSH = large(
            "crush", "TestU01's Crush: 144 statistics from 96 entries and about 2^35 words. It takes minutes.", 96, 71);
    public static final CrushBattery BIG_CRUSH = large(
            "big-crush",
            "TestU01's BigCrush: 160 statistics from 106 entries and about 2^38 words. It is best run as a job.",
            106,
            81);

    private final String id;
    private final String description;
    private final CrushPlan.Kind kind;
    private final List<Parameter> own;
    private final Function<Arguments, CrushPlan> planner;

    private CrushBattery(
            String id,
            String description,
            CrushPlan.Kind kind,
            List<Parameter> own,
            Function<Arguments, CrushPlan> planner) {
        this.id = id;
        this.description = description;
        this.kind = kind;
        this.own = own;
        this.planner = planner;
    }

    public static CrushBattery of(CrushFamily family) {
        return new CrushBattery(
                family.id(),
                family.description(),
                CrushPlan.Kind.ONE_TEST,
                family.parameters(),
                options -> new CrushPlan(
                        family.id(),
                        CrushPlan.Kind.ONE_TEST,
                        List.of(CrushEntry.of(new Spec(family.id(), options.written(family.parameters()))))));
    }

    /** {@code quick} is the number of a short entry, for the example in OpenAPI. */
    private static CrushBattery large(String id, String description, int size, int quick) {
        Parameter only = Parameter.numbers("only", "The numbers of the entries to run. Without it, all of them.")
                .within(1, size)
                .optional()
                .withExample("" + quick);
        return new CrushBattery(
                id, description, CrushPlan.Kind.LARGE, List.of(only), options -> CrushPlan.large(id, options));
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
        return kind == CrushPlan.Kind.ONE_TEST ? 1 : new CrushPlan(id, kind, CrushEntry.plan(id)).statistics();
    }

    @Override
    public int statistics(Arguments options) {
        return planner.apply(options).statistics();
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
        return kind != CrushPlan.Kind.SMALL;
    }

    @Override
    public boolean countsWords() {
        return true;
    }

    @Override
    public void check(GeneratedData generated, Arguments options) {
        planner.apply(options).check(generated, WordOptions.of(options));
    }

    @Override
    public long bytes(Arguments options) {
        return planner.apply(options).bytes();
    }

    @Override
    public Optional<PartitionedWork<?, Run>> parts(GeneratedData generated, Arguments options, LongConsumer wordsRead) {
        CrushPlan plan = planner.apply(options);
        return plan.hasSeparateEntries()
                ? Optional.of(new CrushParts(plan, WordOptions.of(options), generated, wordsRead))
                : Optional.empty();
    }

    @Override
    public Run prepare(GeneratedData generated, Arguments options, Budget budget) {
        CrushPlan plan = planner.apply(options);
        WordOptions words = WordOptions.of(options);
        plan.check(generated, words);
        return plan.hasSeparateEntries()
                ? new CrushParts(plan, words, generated, count -> {}).inParallel(budget)
                : new CrushRunner(plan, words, budget).onAddress(generated);
    }

    @Override
    public Run prepare(Upload upload, Arguments options, ResolutionOptions recording, Budget budget)
            throws IOException {
        CrushPlan plan = planner.apply(options);
        budget.reserve(plan.bytes());
        BitInput bits = BitInput.of(upload, options, recording, budget);
        if (readsPipes()) {
            upload.readWithoutEnd();
        }
        return new CrushRunner(plan, WordOptions.of(options), budget).onBody(bits);
    }
}
