package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Sample;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.fit.Bootstrap;
import dev.wellspring.stats.fit.Fitter;
import dev.wellspring.stats.fit.OwnEstimates;
import dev.wellspring.stats.resolution.ProbabilityCells;
import dev.wellspring.stats.resolution.Recording;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.test.ChiSquare;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.FarTails;
import dev.wellspring.stats.test.LawFreeData;
import dev.wellspring.stats.test.TestData;
import dev.wellspring.stats.test.TestStatistic;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Puts values to a test or to the basic battery, allowing for their resolution, a discrete law and estimated parameters. */
public final class TestRunner {
    /** Up to this many values, a single test gives the textbook's figures for the values as they are given. */
    static final int TEXTBOOK = 200;

    /** A battery names a resolution where one value's probability passes this many times 1 / sqrt(n). */
    private static final double COARSE = 0.05;

    /** Fitting only raises a p-value, so one below this rejects the law without a bootstrap. */
    private static final double PLAINLY_REJECTED = 0.01;

    public record Result(TestStatistic finding, TestNotes notes) {}

    /** A battery that is ready to run. */
    public record Run(Consumer<Consumer<Outcome>> tests, TestNotes notes) {}

    private final Sample values;
    private final NullHypothesis model;
    private final ResolutionOptions stated;
    private final String origin;
    private final Budget budget;
    private Bootstrap.Plan plan;
    private boolean checksPremises = true;

    /** {@code origin} is the parameter to blame if there are too few values. */
    public TestRunner(Sample values, NullHypothesis model, ResolutionOptions stated, String origin, Budget budget) {
        this.values =
                model.fitter() == null || values instanceof NumberList ? values : NumberList.copyOf(values, budget);
        this.model = model;
        this.stated = stated;
        this.origin = origin;
        this.budget = budget;
        plan = Bootstrap.Plan.thorough(values.size());
    }

    public TestRunner withBootstrap(Bootstrap.Plan other) {
        plan = other;
        return this;
    }

    public Result test(EmpiricalTest test, Arguments options) {
        if (model.spec() == null && values instanceof NumberList list && (list.min() < 0 || list.max() > 1)) {
            return DistributionFreeTests.test(test, options, list, origin, budget);
        }
        double tolerance = test.tolerance().widest(values.size(), options);
        return test(
                test, options, interpret(values.size() > TEXTBOOK ? tolerance : Double.POSITIVE_INFINITY), tolerance);
    }

    /** A test on a reading of the values that has already been made. */
    Result test(EmpiricalTest test, Arguments options, Interpretation reading, double tolerance) {
        TestNotes notes = notes(reading, tolerance);
        boolean anyLaw = tolerance == Double.POSITIVE_INFINITY;
        TestStatistic finding =
                test.run(withPremises(test, data(values, reading, anyLaw, notes.anomalies()), notes), options);
        if (reading.law().isDiscrete() && !anyLaw && !test.equals(ChiSquare.TEST)) {
            notes.warnings()
                    .add(
                            "The law is discrete, so each value was spread over its step of the CDF. For the frequencies of the values, chi-square has more power.");
        }
        if (reading.law().isMixed() && !anyLaw) {
            notes.warnings()
                    .add(
                            "The law has jumps as well as a density, so each value at a jump was spread over it, which keeps the p-value exact.");
        }
        if (plan.stopsEarly() && finding.pValue() < PLAINLY_REJECTED) {
            notes.noteBound();
            return new Result(finding, notes);
        }
        Bootstrap bootstrap = bootstrap(reading, anyLaw, notes, finding.pValue(), data ->
                new double[] {test.run(data, options).pValue()});
        if (bootstrap != null) {
            finding.details().put("unadjustedPValue", finding.pValue());
            finding = finding.corrected(bootstrap.adjusted(0, finding.pValue()), alpha -> bootstrap.level(0, alpha));
        }
        return new Result(finding, notes);
    }

    /** A test of the law assumes independent values, and one of dependence assumes the law. Uploads are checked for that. */
    private TestData withPremises(EmpiricalTest test, TestData data, TestNotes notes) {
        if (!(values instanceof NumberList list) || stated.equals(ResolutionOptions.GENERATED) || !checksPremises) {
            return data;
        }
        if (test.property() == EmpiricalTest.Property.UNIFORMITY) {
            SerialCorrelation.doubt(list).ifPresent(notes::doubt);
        } else if (test.property() == EmpiricalTest.Property.INDEPENDENCE
                && model.fitter() == null
                && LawFreeData.failsLaw(data.held())) {
            notes.doubt(
                    values.size() > TEXTBOOK
                            ? LawFreeData.NOTE
                            : "The values do not follow the law, and that alone can fail this test. The runs tests and ljung-box assume no law.");
            return values.size() > TEXTBOOK ? LawFreeData.of(data) : data;
        }
        return data;
    }

    /** For values whose order means nothing, or whose premises the caller checks. */
    public TestRunner withoutPremises() {
        checksPremises = false;
        return this;
    }

    /** Prepares a suite of tests that each read all the values. */
    public Run battery(BiConsumer<TestData, Consumer<Outcome>> suite) {
        double n = (double) values.size();
        // A discrete law's own values are read as well as their uniforms.
        Sample raw = values instanceof NumberList || !model.isDiscrete() ? values : NumberList.copyOf(values, budget);
        Interpretation reading = interpret(0.01 / n);
        TestNotes notes = notes(reading, COARSE / Math.sqrt(n));
        TestData data = data(raw, reading, false, notes.anomalies()).held();
        Bootstrap bootstrap = bootstrap(reading, false, notes, Double.NaN, each -> {
            DoubleStream.Builder pValues = DoubleStream.builder();
            suite.accept(each.held(), outcome -> pValues.add(outcome.pValue()));
            return pValues.build().toArray();
        });
        return new Run(
                report -> {
                    AtomicInteger row = new AtomicInteger();
                    suite.accept(data, outcome -> report.accept(adjusted(outcome, bootstrap, row.getAndIncrement())));
                },
                notes);
    }

    /** Fitting makes a good fit better, and the bootstrap is too short to say how rare a very good one is. */
    private static Outcome adjusted(Outcome outcome, @Nullable Bootstrap bootstrap, int row) {
        if (bootstrap == null || outcome.isSkipped()) {
            return outcome;
        }
        double nominal = outcome.pValue() > 0.5 ? outcome.pValue() : Math.max(outcome.pValue(), outcome.evidence() / 2);
        return Outcome.oneSided(
                outcome.test(),
                outcome.statistic(),
                bootstrap.covers(row) ? bootstrap.adjusted(row, nominal) : nominal);
    }

    Interpretation interpret(double tolerance) {
        Interpretation reading = Interpretation.of(values, model, stated, tolerance, budget);
        if (model.dropBits() > 0 && reading.widest() > 0.6) {
            throw new BadInputException(
                    "dropBits",
                    "leaves none of the bits that the values have. Set dropBits="
                            + Math.max(0, model.dropBits() - Math.getExponent(reading.widest()) - 2) + " or less.");
        }
        return reading;
    }

    private TestNotes notes(Interpretation reading, double tolerance) {
        TestNotes notes = new TestNotes(reading.spec(), values.size());
        if (values instanceof NumberList list && !stated.equals(ResolutionOptions.GENERATED)) {
            notes.describe(reading, list, reading.widest() > tolerance);
            if (model.fitter() == null
                    && model.spec() != null
                    && OwnEstimates.areGiven(Spec.parse("distribution", model.spec()), list)) {
                notes.warnings()
                        .add(
                                "The parameters equal this sample's own estimates. If they were taken from it, the p-value is too large:"
                                        + " leave them out and set fit=true.");
            }
        }
        return notes;
    }

    /** {@code anyLaw} says that the test needs no uniforms, so a discrete law's values need not be spread. */
    private TestData data(Sample raw, Interpretation reading, boolean anyLaw, Anomalies anomalies) {
        if (reading.spec() == null && !reading.spread() && model.dropBits() == 0) {
            return TestData.of(raw, origin, budget);
        }
        Law law = reading.law();
        ProbabilityTransform.Place place = law.isDiscrete() && anyLaw
                ? ProbabilityTransform.Place.MIDDLE
                : law.isDiscrete() || law.isMixed() || reading.spread()
                        ? ProbabilityTransform.Place.SPREAD
                        : ProbabilityTransform.Place.AS_GIVEN;
        FarTails tails = new FarTails();
        Sample uniforms = raw.map(() -> new ProbabilityTransform(reading.cells(), place, anomalies.anew(), tails));
        if (model.dropBits() > 0) {
            double shift = Math.scalb(1.0, model.dropBits());
            return TestData.of(uniforms.map(() -> u -> u * shift - Math.floor(u * shift)), origin, budget);
        }
        TestData.Discrete own = law.isDiscrete()
                ? new TestData.Discrete(law, raw.map(() -> checking(reading.cells(), anomalies.anew())))
                : null;
        return new TestData(uniforms, own, reading.levels(), tails, origin, budget);
    }

    /** Leaves values as they are, and notes those that the law cannot give. */
    private static DoubleUnaryOperator checking(ProbabilityCells cells, Anomalies anomalies) {
        long[] position = {0};
        return x -> {
            position[0]++;
            if (!cells.canGive(x)) {
                anomalies.impossible(position[0], x);
            }
            return x;
        };
    }

    /** Null where nothing was estimated, or where too few of the samples could be tested. */
    private @Nullable Bootstrap bootstrap(
            Interpretation reading,
            boolean anyLaw,
            TestNotes notes,
            double observed,
            Function<TestData, double[]> pValues) {
        Fitter fitter = model.fitter();
        if (fitter == null) {
            return null;
        }
        // Once a fine resolution has been allowed for, it no longer changes the law of a statistic.
        Recording recording = reading.widest() < (reading.spread() ? 0.005 : 0.001) ? null : reading.recording();
        Bootstrap bootstrap = new Bootstrap(
                reading.law(),
                recording,
                values.size(),
                plan,
                observed,
                sample -> {
                    boolean intervals = recording != null
                            && (reading.fittedToIntervals() || fitter.needsIntervals(sample.tally(), recording));
                    Law law = fitter.fit(sample.tally(), intervals ? recording : null)
                            .law();
                    Interpretation same = new Interpretation(
                            reading.spec(), law, recording, 0, recording != null && reading.spread(), intervals, null);
                    return pValues.apply(new TestRunner(sample, model, stated, origin, Budget.UNLIMITED)
                            .data(sample, same, anyLaw, new Anomalies("", 1)));
                },
                budget);
        if (!bootstrap.covers(0)) {
            notes.warnings()
                    .add(
                            "Samples from the fitted law could not be tested in the same way, so the p-value does not allow for the fitting and may be too large.");
            return null;
        }
        notes.noteBootstrap(bootstrap);
        return bootstrap;
    }
}
