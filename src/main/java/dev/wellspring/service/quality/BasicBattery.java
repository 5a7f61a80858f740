package dev.wellspring.service.quality;

import dev.wellspring.quality.NumberList;
import dev.wellspring.quality.Sample;
import dev.wellspring.quality.battery.Basic;
import dev.wellspring.quality.empirical.Data;
import dev.wellspring.quality.upload.Upload;
import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.spec.Arguments;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Effort;
import dev.wellspring.spec.Numerals;
import dev.wellspring.spec.Parameter;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Gives the classical tests their data. Each reads all of it, so it is held in memory. */
final class BasicBattery implements Battery {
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
    public List<Parameter> addressOptions() {
        return Parameter.concat(
                List.of(
                        Parameter.integer("count", "How many values.", Basic.LEAST, 1_000_000_000)
                                .orElse("100000"),
                        Subject.VARIATE),
                Subject.LAW);
    }

    @Override
    public List<Parameter> uploadOptions() {
        return Subject.LAW;
    }

    @Override
    public Run prepare(Subject subject, Arguments arguments, Effort effort) {
        return prepare(subject.data(arguments.whole("count")), 0, subject.input(), subject.warnings());
    }

    @Override
    public Run prepare(Upload upload, Arguments arguments, Effort effort) throws IOException {
        Dataset dataset = Battery.numbers(upload, arguments);
        if (dataset.values().size() < Basic.LEAST) {
            throw new BadInputException(
                    "body",
                    "has " + dataset.values().size() + " values, but this battery needs at least " + Basic.LEAST + ".");
        }
        // Data with only one decimal are not uniforms that were rounded, and are judged as they stand.
        double step = arguments.has("distribution") || arguments.has("dropBits")
                ? 0
                : dataset.values().roundingStep();
        boolean judged = step <= 0.01 && Math.sqrt((double) dataset.values().size()) * step <= 1;
        if (step > 0 && !judged) {
            dataset.warnings()
                    .add("The values are rounded to " + Numerals.show(step)
                            + ", which is so coarse for their number that it can fail tests by itself.");
        }
        return prepare(
                Subject.data(dataset.values(), arguments, "body", effort),
                judged ? step : 0,
                dataset.input(),
                dataset.warnings());
    }

    private static Run prepare(Data data, double step, Map<String, Object> input, List<String> warnings) {
        if (data.discrete() != null) {
            throw new BadInputException("distribution", "is discrete, which only the chi-square test can judge.");
        }
        Sample values =
                data.values() instanceof NumberList ? data.values() : NumberList.copyOf(data.values(), data.effort());
        return new Run(
                report -> Basic.run(new Data(values, null, data.origin(), data.effort()), step, report),
                data::size,
                input,
                warnings);
    }
}
