package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Reading;
import dev.wellspring.parallel.Parallel;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.stats.runner.TestNotes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Entries that each start at the address: on this machine's cores, or as the parts of a job. */
record CrushParts(CrushPlan plan, WordOptions options, GeneratedData generated, LongConsumer wordsRead)
        implements PartitionedWork<CrushEntry.Result, Battery.Run> {
    @Override
    public Class<CrushEntry.Result> partType() {
        return CrushEntry.Result.class;
    }

    @Override
    public double[] costs() {
        return plan.entries().stream().mapToDouble(CrushEntry::cost).toArray();
    }

    @Override
    public long bytes() {
        return plan.bytes();
    }

    @Override
    public CrushEntry.Result run(int part, Budget budget) {
        CrushEntry entry = plan.entries().get(part);
        budget.reserve(entry.bytes());
        CrushEntry.Result result = entry.run(options.open(generated.under(budget), budget));
        wordsRead.accept(result.words());
        return result;
    }

    @Override
    public Battery.@Nullable Run result(NavigableMap<Integer, CrushEntry.Result> finished) {
        if (finished.isEmpty()) {
            return null;
        }
        List<CrushEntry.Result> results = List.copyOf(finished.values());
        Battery.Run run = runOf(
                results, report -> results.forEach(result -> result.outcomes().forEach(report)));
        if (results.size() < plan.entries().size()) {
            run.notes().unfinished(CrushWording.unfinished(plan, results.size()));
        }
        return run;
    }

    /** Runs all the entries here, the longest first, on as many cores as there is memory for. */
    Battery.Run inParallel(Budget budget) {
        int count = plan.entries().size();
        int threads = (int) Math.max(1, Math.min(Math.min(Parallel.CORES, count), budget.capacity() / plan.bytes()));
        budget.reserve(threads * plan.bytes());
        List<CrushEntry> longestFirst = plan.entries().stream()
                .sorted(Comparator.comparingDouble(CrushEntry::cost).reversed())
                .toList();
        List<CrushEntry.Result> results = new ArrayList<>();
        return runOf(
                results,
                report -> Parallel.run(count, threads, i -> {
                    CrushEntry.Result result = longestFirst.get(i).run(options.open(generated, budget));
                    budget.progress();
                    synchronized (results) {
                        results.add(result);
                        result.outcomes().forEach(report);
                    }
                }));
    }

    /** The list holds the results once the tests have ended. */
    private Battery.Run runOf(List<CrushEntry.Result> results, Consumer<Consumer<Outcome>> tests) {
        Consumer<Consumer<Outcome>> counted = tests.andThen(report -> generated.countUsed(() -> options.outputs(
                generated.address(),
                results.stream().mapToLong(CrushEntry.Result::words).max().orElse(0))));
        return new Battery.Run(
                counted,
                () -> results.stream().mapToLong(CrushEntry.Result::words).sum(),
                Reading.NONE,
                List.of(),
                TestNotes.none());
    }
}
