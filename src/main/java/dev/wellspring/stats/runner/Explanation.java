package dev.wellspring.stats.runner;

import dev.wellspring.stats.battery.Verdict;
import java.util.List;

/** A battery's own words for its verdict. {@code findings} has one sentence for each kind of failure. */
public record Explanation(String hypothesis, String conclusion, List<String> findings) {
    @FunctionalInterface
    public interface Writer {
        Explanation explain(Verdict verdict, double alpha);
    }
}
