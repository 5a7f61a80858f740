package dev.wellspring.stats.battery.basic;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.test.Autocorrelation;
import dev.wellspring.stats.test.ChiSquare;
import dev.wellspring.stats.test.Collision;
import dev.wellspring.stats.test.EdfTests;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.Gap;
import dev.wellspring.stats.test.LawFreeData;
import dev.wellspring.stats.test.LjungBox;
import dev.wellspring.stats.test.MomentTests;
import dev.wellspring.stats.test.Poker;
import dev.wellspring.stats.test.Runs;
import dev.wellspring.stats.test.Serial;
import dev.wellspring.stats.test.TestData;
import dev.wellspring.stats.test.TestStatistic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The classical tests, each with settings that suit the length of the data. */
public final class Basic {
    public static final int LEAST = 10;

    /** {@code least} is where the test's approximation holds at the small levels that a battery uses. */
    private record Item(String name, EmpiricalTest test, long least, Map<String, Number> options) {}

    private Basic() {}

    /** The data are read once for each test. */
    public static void run(TestData data, Consumer<Outcome> report) {
        run(data, true, report);
    }

    /** {@code ordered} is false for values whose order means nothing, as that of a frequency table. */
    public static void run(TestData data, boolean ordered, Consumer<Outcome> report) {
        Map<EmpiricalTest, TestStatistic> sorted = data.size() < LEAST ? Map.of() : EdfTests.all(data);
        boolean lawFailed = false;
        TestData ranks = null;
        // The tests of the law come first.
        for (Item item : items(data)) {
            EmpiricalTest.Property property = item.test.property();
            Outcome outcome;
            if (data.size() < item.least || !ordered && property != EmpiricalTest.Property.UNIFORMITY) {
                outcome = Outcome.skipped(
                        item.name,
                        data.size() < item.least
                                ? "It needs at least " + item.least + " values."
                                : "A frequency table has no order.");
            } else if (lawFailed && property == EmpiricalTest.Property.INDEPENDENCE) {
                ranks = ranks != null ? ranks : LawFreeData.of(data);
                outcome = onRanks(run(item, ranks, null));
            } else {
                outcome = run(item, data, sorted.get(item.test));
            }
            lawFailed |= property == EmpiricalTest.Property.UNIFORMITY && outcome.pValue() < LawFreeData.LEVEL;
            report.accept(outcome);
        }
    }

    /** Ranks are spread perfectly evenly, so a fit that is too good is no evidence. */
    private static Outcome onRanks(Outcome outcome) {
        return outcome.isSkipped()
                ? outcome
                : new Outcome(
                        outcome.test(),
                        outcome.statistic(),
                        outcome.pValue(),
                        Math.max(outcome.pValue(), outcome.evidence()),
                        LawFreeData.NOTE);
    }

    private static List<Item> items(TestData data) {
        long n = data.size();
        return List.of(
                item(EdfTests.KOLMOGOROV_SMIRNOV, LEAST, Map.of()),
                item(EdfTests.ANDERSON_DARLING, 20, Map.of()),
                item(EdfTests.CRAMER_VON_MISES, 50, Map.of()),
                item(ChiSquare.TEST, 50, Map.of("bins", (int) Math.max(
                        5, Math.min(1000, Math.min((double) n / 10, Math.sqrt((double) n)))))),
                item(MomentTests.MEAN, LEAST, Map.of()),
                item(MomentTests.VARIANCE, 30, Map.of()),
                item(Autocorrelation.TEST, 100, Map.of()),
                item(LjungBox.TEST, 200, Map.of("lags", (int) Math.min(20, n / 100))),
                item(Runs.UP_DOWN, 30, Map.of()),
                item(Runs.ABOVE_BELOW, 30, Map.of("threshold", data.edgeNear(0.5))),
                new Item("serial(dimension=2)", Serial.TEST, 100, Map.of("dimension", 2)),
                new Item("serial(dimension=3)", Serial.TEST, 300, Map.of("dimension", 3)),
                item(Gap.TEST, 1000, Map.of("max", data.edgeNear(0.2))),
                item(Poker.TEST, 1000, Map.of()),
                item(Collision.TEST, 1000, Map.of()));
    }

    private static Item item(EmpiricalTest test, long least, Map<String, Number> options) {
        return new Item(test.id(), test, least, options);
    }

    private static Outcome run(Item item, TestData data, @Nullable TestStatistic known) {
        Map<String, String> options = new HashMap<>();
        item.options.forEach((name, value) -> options.put(name, value.toString()));
        try {
            TestStatistic finding =
                    known != null ? known : item.test.run(data, new Arguments(options, item.test.parameters()));
            Outcome outcome = finding.continuous()
                    ? Outcome.twoSided(item.name, finding.statistic(), finding.pValue())
                    : Outcome.oneSided(item.name, finding.statistic(), finding.pValue());
            return Double.isNaN(finding.confirmation())
                    ? outcome
                    : outcome.confirmedBy(
                            finding.continuous() ? PValues.twoSided(finding.confirmation()) : finding.confirmation());
        } catch (BadInputException degenerate) {

            return Outcome.skipped(item.name, String.valueOf(degenerate.getMessage()));
        }
    }
}
