package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.runner.GeneratedData;
import java.util.Arrays;
import java.util.List;

/** Which of TestU01's tests a request runs, and how they share their words. */
record CrushPlan(String id, Kind kind, List<CrushEntry> entries) {
    enum Kind {
        /** The entries follow one another on one stream, as in TestU01's SmallCrush. */
        SMALL,
        /** Every entry starts at the address, so that any one can be run alone and anywhere. */
        LARGE,
        /** One test with the caller's own parameters. */
        ONE_TEST
    }

    /** A large battery's entries, or those that the option {@code only} lists. */
    static CrushPlan large(String id, Arguments options) {
        List<CrushEntry> all = CrushEntry.plan(id);
        if (!options.has("only")) {
            return new CrushPlan(id, Kind.LARGE, all);
        }
        double[] numbers = options.numbers("only");
        if (Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number))) {
            throw new BadInputException("only", "must list whole numbers.");
        }
        return new CrushPlan(
                id,
                Kind.LARGE,
                Arrays.stream(numbers)
                        .sorted()
                        .distinct()
                        .mapToObj(number -> all.get((int) number - 1))
                        .toList());
    }

    boolean hasSeparateEntries() {
        return kind == Kind.LARGE;
    }

    int statistics() {
        return entries.stream().mapToInt(entry -> entry.trial().statistics()).sum();
    }

    /** The most memory that one entry needs. */
    long bytes() {
        return entries.stream().mapToLong(CrushEntry::bytes).max().orElseThrow();
    }

    /** About how many words the entries from this index on take, one after another. */
    double wordsFrom(int index) {
        return entries.stream()
                .skip(index)
                .mapToDouble(entry -> entry.trial().words())
                .sum();
    }

    /** Refuses an address whose words cannot be used, or are too few. */
    void check(GeneratedData generated, WordOptions words) {
        words.requireUsable(generated);
        if (generated.areVariates() && hasSeparateEntries()) {
            throw new BadInputException(
                    "variate",
                    "is for single tests and the shorter batteries. These batteries would take days on variates.");
        }
        double needed = hasSeparateEntries()
                ? entries.stream()
                        .mapToDouble(entry -> entry.trial().words())
                        .max()
                        .orElseThrow()
                : wordsFrom(0);
        if (!generated.areVariates() && !generated.areInterleaved()) {
            generated.address().outputLimit().require(words.outputs(generated.address(), (long)
                    Math.min(needed, 0x1p58)));
        }
    }
}
