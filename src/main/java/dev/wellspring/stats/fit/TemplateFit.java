package dev.wellspring.stats.fit;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.CurrentBudget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A template at its maximum likelihood. */
public record TemplateFit(Template template, Evidence data, double[] values, double logLikelihood) {
    /** The points on which the starts are compared. */
    private static final int THINNED = 150;

    /** The points on which a fit is finished, unless it must be exact. */
    private static final int NEARLY_EXACT = 1000;

    /** {@code exact} finishes on all the data, which takes longer and hardly moves the estimates. */
    public static TemplateFit of(Template template, Evidence evidence, boolean exact) {
        Evidence data = template.isDiscrete() ? evidence.unrounded() : evidence;
        Evidence thinned = data.thinned(THINNED);
        List<double[]> ends = template.starts(data).stream()
                .filter(start -> Double.isFinite(logLikelihood(template, thinned, start)))
                .map(start -> climbed(template, thinned, start, 60, 1e-3))
                .sorted(Comparator.comparingDouble(values -> -logLikelihood(template, thinned, values)))
                .toList();
        for (double[] end : ends) {
            double[] values = template.isDegenerate(end, data)
                    ? end
                    : climbed(
                            template,
                            exact ? data : data.thinned(NEARLY_EXACT),
                            end,
                            exact ? 200 : 25,
                            exact ? 1e-9 : 1e-2);
            double height = logLikelihood(template, data, values);
            if (Double.isFinite(height) && !template.isDegenerate(values, data)) {
                return new TemplateFit(template, data, values, height);
            }
        }
        return template.fallback(data)
                .filter(other -> !ends.isEmpty())
                .map(other -> of(other, data, exact))
                .orElseThrow(() -> new BadInputException(
                        "candidates",
                        ends.isEmpty()
                                ? "it cannot give these data, or they have too few different values."
                                : "its likelihood has no maximum but a spike on a few values. Use fewer components."));
    }

    /** For estimates that were found in another way. */
    public static TemplateFit at(Template template, Evidence evidence, Map<String, Double> estimates) {
        return new TemplateFit(
                template,
                template.isDiscrete() ? evidence.unrounded() : evidence,
                template.names().stream()
                        .mapToDouble(name -> estimates.getOrDefault(name, Double.NaN))
                        .toArray(),
                Double.NaN);
    }

    public String spec() {
        return template.spec(values);
    }

    public Map<String, Double> estimates() {
        Map<String, Double> estimates = new LinkedHashMap<>();
        IntStream.range(0, values.length)
                .forEach(i -> estimates.put(template.names().get(i), values[i]));
        return estimates;
    }

    /** From the observed information. A parameter at a corner of the likelihood, such as the end of a range, has none. */
    public Map<String, Double> standardErrors() {
        Evidence points = data.thinned(NEARLY_EXACT);
        int[] regular = IntStream.range(0, values.length)
                .filter(i -> template.isRegular(i, values, data))
                .toArray();
        double[] nudge = new double[values.length];
        Arrays.fill(nudge, 1e-3);
        double[] nudged = template.moved(values, nudge, data);
        double[] probes = Arrays.stream(regular)
                .mapToDouble(i -> Math.max(Math.abs(nudged[i] - values[i]), 1e-6 * Math.abs(values[i])))
                .toArray();
        double[][] information = new double[regular.length][regular.length];
        for (int i = 0; i < regular.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int corner = 0; corner < 4; corner++) {
                    double[] moved = values.clone();
                    moved[regular[i]] += (corner < 2 ? 0.5 : -0.5) * probes[i];
                    moved[regular[j]] += (corner % 2 == 0 ? 0.5 : -0.5) * probes[j];
                    sum += (corner == 0 || corner == 3 ? -1 : 1) * logLikelihood(template, points, moved);
                }
                information[i][j] = sum;
                information[j][i] = sum;
            }
        }
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int i = 0; i < regular.length; i++) {
            double[] unit = new double[regular.length];
            unit[i] = 1;
            double error = probes[i]
                    * Math.sqrt(
                            Maximiser.solve(
                                    Arrays.stream(information)
                                            .map(double[]::clone)
                                            .toArray(double[][]::new),
                                    unit)[i]);
            if (Double.isFinite(error)) {
                errors.put(template.names().get(regular[i]), error);
            }
        }
        return errors;
    }

    private static double[] climbed(Template template, Evidence data, double[] start, int steps, double gain) {
        return template.moved(
                start,
                QuasiNewton.maximise(
                        step -> logLikelihood(template, data, template.moved(start, step, data)) / data.size(),
                        start.length,
                        steps,
                        gain / data.size()),
                data);
    }

    private static double logLikelihood(Template template, Evidence data, double[] values) {
        return CurrentBudget.releasingAfter(() -> {
            Template.Chances chances =
                    Arrays.stream(values).allMatch(Double::isFinite) ? template.chances(values) : null;
            return chances == null ? Double.NaN : data.logLikelihood(chances);
        });
    }
}
