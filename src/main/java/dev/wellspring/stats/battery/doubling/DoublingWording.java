package dev.wellspring.stats.battery.doubling;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.stats.battery.Verdict;
import dev.wellspring.stats.runner.Explanation;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A tally's verdict in words. */
record DoublingWording(Tally tally, int wordBits) implements Explanation.Writer {
    private static final int MOST_FINDINGS = 6;

    @Override
    public Explanation explain(Verdict verdict, double alpha) {
        Set<String> failed = verdict.results().stream()
                .filter(line -> "failed".equals(line.verdict()))
                .map(Verdict.Line::test)
                .collect(Collectors.toSet());
        Set<String> families = new HashSet<>();
        // Words that come twice collide too, and that is no sign of poor mixing.
        if (failed.contains("repeated-words")) {
            families.add("collisions");
        }
        List<String> findings = tally.judged().stream()
                .filter(row -> failed.contains(row.test()))
                .sorted(Comparator.comparingDouble(row -> row.evidence().pValue()))
                .filter(row -> families.add(row.test().replaceAll("\\(.*", "")))
                .limit(MOST_FINDINGS)
                .map(row -> row.evidence().finding().get())
                .toList();
        String level = "a level of " + Numerals.show(alpha) + " over all looks and tests";
        String conclusion = findings.isEmpty()
                ? "There is no evidence of a flaw in " + size(tally.bytes()) + ", at " + level
                        + ". A longer run may still find one."
                : "The stream failed after " + size(tally.bytes()) + ", at " + level + ". " + findings.get(0);
        return new Explanation(
                "The bits are independent and fair.",
                conclusion
                        + (wordBits == 0
                                ? " The size of a word is not known, so both 32 and 64 bits were tried; set wordBits if you know it."
                                : ""),
                findings);
    }

    static String size(long bytes) {
        return (Long.bitCount(bytes) == 1 ? "2^" + Long.numberOfTrailingZeros(bytes) : Long.toString(bytes)) + " bytes";
    }
}
