package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.data.Tally;
import dev.wellspring.stats.resolution.Recording;
import dev.wellspring.stats.resolution.Resolution;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.resolution.Rounding;
import dev.wellspring.stats.test.TestStatistic;
import dev.wellspring.stats.test.TestWording;
import dev.wellspring.stats.test.TwoSampleSmirnov;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** Whether two samples follow one law. Smirnov, Bulletin Mathematique de l'Universite de Moscou 2 (1939). */
public final class TwoSamples {
    public static final String ID = "two-sample-kolmogorov-smirnov";

    private final NumberList x;
    private final NumberList y;
    private final Budget budget;
    private final TestNotes notes = TestNotes.none();

    private TwoSamples(NumberList x, NumberList y, Budget budget) {
        this.x = x;
        this.y = y;
        this.budget = budget;
    }

    public static TestReport report(Dataset x, Dataset y, ResolutionOptions stated, double alpha, Budget budget) {
        TestRunner.Result found = test(x.values(), y.values(), stated, budget);
        Stream.concat(x.warnings().stream(), y.warnings().stream())
                .distinct()
                .forEach(found.notes().warnings()::add);
        return TestReport.of(
                new TestWording(ID, "The two samples follow the same law.", "a difference between the two laws"),
                x.values().size() + y.values().size(),
                found,
                alpha,
                x.reading());
    }

    public static TestRunner.Result test(NumberList x, NumberList y, ResolutionOptions stated, Budget budget) {
        if (x.size() == 0 || y.size() == 0) {
            throw new BadInputException("body", "must have at least one value in each sample.");
        }
        budget.reserve(4L * Double.BYTES * (x.size() + y.size()));
        TwoSamples samples = new TwoSamples(x, y, budget);
        return new TestRunner.Result(samples.test(stated), samples.notes);
    }

    private TestStatistic test(ResolutionOptions stated) {
        double middle = x.tally().median();
        Resolution ofX = stated.resolve(x, budget).orElse(null);
        Resolution ofY = stated.resolve(y, budget).orElse(null);
        boolean xIsCoarser = ofY == null || (ofX != null && ofX.gapAt(middle) >= ofY.gapAt(middle));
        Resolution coarser = xIsCoarser ? ofX : ofY;
        notes.note(Reading.RESOLUTION, coarser == null ? "none" : coarser.label());
        double effective = (double) x.size() * (double) y.size() / (double) (x.size() + y.size());
        if (coarser == null || !((xIsCoarser ? x : y).tally().tieChance() * Math.sqrt(effective) > 0.05)) {
            return TwoSampleSmirnov.test(x.toArray(), y.toArray(), budget);
        }
        Tally finer = (xIsCoarser ? y : x).tally();
        boolean offGrid =
                finer.mean(value -> Math.abs(coarser.nearest(value) - value) > 1e-6 * coarser.gapAt(value) ? 1 : 0)
                        > 0.9;
        if (offGrid && finer.tieChance() > 0.75 * (xIsCoarser ? x : y).tally().tieChance()) {
            notes.doubt(
                    "The samples are equally coarse but lie on different grids, which rounding alike cannot explain, so they were tested as given.");
            return TwoSampleSmirnov.test(x.toArray(), y.toArray(), budget);
        }
        String recorded = "The values are recorded to " + coarser.words();
        notes.limit(recorded + ", so nothing finer than that was tested.");
        if (Math.max(x.size(), y.size()) <= TestRunner.TEXTBOOK) {
            notes.warnings()
                    .add(recorded + ", and that rounding is coarse enough to move D. Up to " + TestRunner.TEXTBOOK
                            + " values are tested as they are given.");
            return TwoSampleSmirnov.test(x.toArray(), y.toArray(), budget);
        }
        notes.warnings()
                .add(
                        recorded
                                + ". To allow for that rounding, both samples were brought to it, and then spread over the intervals that they stand for.");
        // Where only one was rounded, it is not known how, so the other is rounded in the way that agrees best.
        return (stated.rounding() != null
                        ? Stream.of(stated.rounding())
                        : Objects.equals(ofX, ofY)
                                ? Stream.of(Rounding.NEAREST)
                                : Stream.of(Rounding.NEAREST, Rounding.DOWN))
                .map(rounding -> spread(
                        new Recording(coarser, rounding),
                        xIsCoarser || coarser.equals(ofX),
                        !xIsCoarser || coarser.equals(ofY)))
                .min(Comparator.comparingDouble(TestStatistic::statistic))
                .orElseThrow();
    }

    private TestStatistic spread(Recording recording, boolean xIsRecorded, boolean yIsRecorded) {
        DistributionalTransform spreader = new DistributionalTransform();
        return TwoSampleSmirnov.test(
                spread(x, recording, xIsRecorded, spreader), spread(y, recording, yIsRecorded, spreader), budget);
    }

    private static double[] spread(
            NumberList values, Recording recording, boolean isRecorded, DistributionalTransform spreader) {
        double[] spread = values.toArray();
        for (int i = 0; i < spread.length; i++) {
            double recorded = isRecorded ? spread[i] : recording.record(spread[i]);
            double lower = recording.lower(recorded);
            spread[i] = lower + spreader.place(recorded) * (recording.upper(recorded) - lower);
        }
        return spread;
    }
}
