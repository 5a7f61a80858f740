package dev.wellspring.stats.battery.crush;

import dev.wellspring.stats.battery.Outcome;
import java.util.List;
import java.util.function.Function;

/**
 * One test with its parameters, ready to run, and the memory and input that it needs.
 *
 * @param statistics how many rows it gives
 * @param bytes the most memory that it holds, beyond a megabyte
 * @param words how many it reads; where that varies, from a good generator on average
 */
public record PreparedTest(int statistics, long bytes, double words, Function<Words, List<Outcome>> run) {
    static PreparedTest of(long bytes, double words, Function<Words, Outcome> run) {
        return new PreparedTest(1, bytes, words, source -> List.of(run.apply(source)));
    }
}
