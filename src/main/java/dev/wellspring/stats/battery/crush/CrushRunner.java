package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.BitInput;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.stats.runner.TestNotes;
import java.util.List;
import java.util.function.Consumer;

/** Runs a plan's entries one after another on one stream of words. */
record CrushRunner(CrushPlan plan, WordOptions options, Budget budget) {
    Battery.Run onAddress(GeneratedData generated) {
        budget.reserve(plan.bytes());
        if (generated.areVariates()) {
            BitInput variates = BitInput.ofVariates(generated);
            Words words = options.read(variates.stream(), budget);
            return variates.run(report -> runAll(words, report), words::used);
        }
        Words words = options.open(generated, budget);
        generated.countUsed(() -> options.outputs(generated.address(), words.used()));
        return new Battery.Run(report -> runAll(words, report), words::used, Reading.NONE, List.of(), TestNotes.none());
    }

    Battery.Run onBody(BitInput bits) {
        Words words = options.read(bits.stream(), budget);
        return bits.run(report -> runUntilEnd(words, bits, report), words::used);
    }

    private void runAll(Words words, Consumer<Outcome> report) {
        plan.entries().forEach(entry -> outcomes(entry, words).forEach(report));
    }

    private void runUntilEnd(Words words, BitInput bits, Consumer<Outcome> report) {
        for (int done = 0; done < plan.entries().size(); done++) {
            long start = words.used();
            try {
                outcomes(plan.entries().get(done), words).forEach(report);
            } catch (Words.Ended early) {
                long missing = Math.max(1, start + (long) plan.wordsFrom(done) - words.used());
                if (!plan.hasSeparateEntries() || done == 0) {
                    throw CrushWording.tooShort(plan, bits.stream().bits() / Byte.SIZE, words.used() + missing);
                }
                bits.notes().note(Reading.MISSING_WORDS, missing);
                bits.notes().unfinished(CrushWording.endedEarly(plan, done, words.used(), missing));
                return;
            }
        }
        bits.warnings().add(CrushWording.partlyRead(words.used()));
    }

    /** The batteries' own parameters are known to be sound, so only a caller's need control runs. */
    private List<Outcome> outcomes(CrushEntry entry, Words words) {
        List<Outcome> outcomes = entry.run(words).outcomes();
        return plan.kind() == CrushPlan.Kind.ONE_TEST ? entry.controlled(outcomes, budget) : outcomes;
    }
}
