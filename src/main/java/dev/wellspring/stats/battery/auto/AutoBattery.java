package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.battery.basic.Basic;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.stats.runner.LawOptions;
import dev.wellspring.stats.runner.TestNotes;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Finds the shape of the data, and runs every test that suits it. */
public final class AutoBattery implements Battery {
    private static final long MOST_GENERATED = 10_000_000;
    private static final Parameter FIT =
            Parameter.flag("fit", "Estimate the parameters that distribution leaves out, and allow for that.");

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String description() {
        return "Finds what the data are (bits, integers, reals, tokens, shuffles, draws or streams), runs the tests that suit them, and names any defect.";
    }

    /** The number of rows depends on the data. */
    @Override
    public int statistics() {
        return 0;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.integer("count", "How many values.", Basic.LEAST, MOST_GENERATED)
                        .orElse("100000"),
                GeneratedData.VARIATE,
                LawOptions.DISTRIBUTION,
                FIT);
    }

    @Override
    public List<Parameter> uploadOptions() {
        return List.of(
                Parameter.choice(
                                "shape",
                                "What the data are. Without it, that is found from them.",
                                Arrays.stream(Suite.Shape.values())
                                        .map(Suite.Shape::label)
                                        .toArray(String[]::new))
                        .optional(),
                LawOptions.DISTRIBUTION,
                FIT,
                Parameter.integer(
                                "bitsPerValue", "The width of integers. Without it, the least that holds them.", 1, 64)
                        .optional());
    }

    @Override
    public Run prepare(GeneratedData generated, Arguments options, Budget budget) {
        LawOptions law = generated.law();
        AutoOptions known = new AutoOptions(
                generated.areVariates() ? null : Suite.Shape.REALS,
                new LawOptions(law.distribution() != null ? law.distribution() : generated.variate(), null, law.fit()),
                0,
                ResolutionOptions.NOTHING,
                budget);
        Dataset dataset = new Dataset(
                NumberList.copyOf(generated.sample(options.whole("count")), budget), index -> "value " + (index + 1));
        return run(new Subject(new SequenceShapes(known).ofNumbers(dataset), Reading.NONE, generated.warnings()));
    }

    @Override
    public Run prepare(Upload upload, Arguments options, ResolutionOptions recording, Budget budget)
            throws IOException {
        Suite.Shape shape =
                options.has("shape") ? Suite.Shape.valueOf(options.text("shape").toUpperCase(Locale.ROOT)) : null;
        Subject subject = new UploadShapeFinder(
                        upload,
                        new AutoOptions(
                                shape,
                                LawOptions.of(options),
                                options.has("bitsPerValue") ? options.integer("bitsPerValue") : 0,
                                recording,
                                budget))
                .find();
        if (shape != null && subject.suite().shape() != shape) {
            throw new BadInputException(
                    "shape",
                    "is " + shape.label() + ", but the body has "
                            + subject.suite().shape().label() + ". /v1/readings shows how it was read.");
        }
        return run(subject);
    }

    private static Run run(Subject subject) {
        Suite suite = subject.suite();
        List<Check> checks = new ArrayList<>();
        TestNotes notes = suite.notes();
        suite.chart().ifPresent(notes::setChart);
        notes.explainBy((verdict, alpha) -> Findings.explain(suite, checks, verdict, alpha));
        return new Run(
                report -> suite.run(check -> {
                    checks.add(check);
                    report.accept(check.outcome());
                }),
                suite::size,
                subject.reading()
                        .and(suite.reading())
                        .with(Reading.SHAPE, suite.shape().label()),
                subject.warnings(),
                notes);
    }
}
