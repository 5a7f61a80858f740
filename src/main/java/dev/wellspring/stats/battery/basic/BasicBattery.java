package dev.wellspring.stats.battery.basic;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.stats.runner.LawOptions;
import dev.wellspring.stats.runner.Observations;
import dev.wellspring.stats.runner.TestRunner;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.List;

/** Gives the classical tests their data. Each reads all of it, so it is held in memory. */
public final class BasicBattery implements Battery {
    @Override
    public String id() {
        return "basic";
    }

    @Override
    public String description() {
        return "The classical tests that the data are long enough for. The others are listed as skipped.";
    }

    @Override
    public int statistics() {
        return 15;
    }

    @Override
    public List<Parameter> parameters() {
        return Parameter.concat(
                List.of(
                        Parameter.integer("count", "How many values.", Basic.LEAST, 1_000_000_000)
                                .orElse("100000"),
                        GeneratedData.VARIATE),
                LawOptions.PARAMETERS);
    }

    @Override
    public List<Parameter> uploadOptions() {
        return LawOptions.PARAMETERS;
    }

    @Override
    public Run prepare(GeneratedData generated, Arguments arguments, Budget budget) {
        long count = arguments.whole("count");
        TestRunner.Run run = generated.runner(count).battery(Basic::run);
        return new Run(run.tests(), () -> count, Reading.NONE, generated.warnings(), run.notes());
    }

    @Override
    public Run prepare(Upload upload, Arguments arguments, ResolutionOptions recording, Budget budget)
            throws IOException {
        Dataset dataset = upload.numbers();
        Observations observations = Observations.of(dataset, LawOptions.of(arguments), false, budget);
        if (dataset.values().size() < Basic.LEAST) {
            throw new BadInputException(
                    "body",
                    "has " + dataset.values().size() + " values, but this battery needs at least " + Basic.LEAST + ".");
        }
        TestRunner.Run run = observations
                .runner(recording, budget)
                .battery((data, report) -> Basic.run(data, dataset.isOrdered(), report));
        return new Run(run.tests(), dataset.values()::size, dataset.reading(), dataset.warnings(), run.notes());
    }
}
