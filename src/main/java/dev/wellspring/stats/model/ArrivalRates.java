package dev.wellspring.stats.model;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.data.Unit;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.cell.DurationType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * The rate of arrivals in each step of a day or a week.
 *
 * @param times at which each rate begins, in the unit, from midnight (Monday's, for a week)
 * @param observedSteps how many times each step was observed
 * @param poisson absent where there are too few arrivals to check
 */
public record ArrivalRates(
        long n,
        String conclusion,
        String unit,
        double period,
        double[] times,
        double[] rates,
        long[] counts,
        long[] observedSteps,
        String distribution,
        @Nullable Boolean poisson,
        List<PremiseCheck> checks) {
    public static final int MOST_STEPS = 10_080;

    /** 1 January 1970 was a Thursday. */
    private static final double FIRST_MONDAY = 4 * Unit.DAYS.micros();

    /** The dataset holds times in microseconds, on the local clock. Its warnings are added to. */
    public static ArrivalRates of(Dataset arrivals, boolean weekly, String step, Unit unit, Budget budget) {
        double period = (weekly ? 7 : 1) * Unit.DAYS.micros();
        double length = stepOf(step, period);
        if (weekly
                && arrivals.values().max() < 7 * Unit.DAYS.micros()
                && arrivals.values().min() >= 0) {
            arrivals.warnings().add("The times have no dates, so which day is Monday is not known.");
        }
        budget.reserve(4L * Double.BYTES * arrivals.values().size());
        double[] times = Arrays.stream(arrivals.values().toArray())
                .map(time -> time - (weekly ? FIRST_MONDAY : 0))
                .sorted()
                .toArray();
        if (times.length < 2 || !(Math.abs(times[0]) < 1e17 && Math.abs(times[times.length - 1]) < 1e17)) {
            throw new BadInputException("body", "needs at least 2 arrivals, at times that a calendar has.");
        }
        double resolution = (double) Arrays.stream(times)
                .mapToLong(Math::round)
                .reduce(Math.round(Unit.DAYS.micros()), ArithmeticUtils::gcd);
        if (resolution > length && times.length > 20) {
            throw new BadInputException(
                    "step",
                    "is shorter than the " + Numerals.show(resolution / 1e6)
                            + " seconds to which the times are recorded. Use a step that is at least so long.");
        }
        ArrivalGrid grid = ArrivalGrid.of(times, period, length, budget);
        String name = weekly ? "week" : "day";
        warn(grid, name, arrivals.warnings());
        double[] starts = IntStream.range(0, grid.steps())
                .mapToDouble(at -> at * length / unit.micros())
                .toArray();
        double[] rates = Arrays.stream(grid.means())
                .map(mean -> mean / (length / unit.micros()))
                .toArray();
        // Times that all fall on a minute may be recorded to it, but those that all fall on a quarter of an hour are
        // appointments.
        List<PremiseCheck> checks = PoissonChecks.of(
                times, Math.min(resolution, resolution >= length ? length : Unit.MINUTES.micros()), grid, name);
        String spec = "nonstationary-poisson(times=" + join(starts) + ",rates=" + join(rates) + ",period="
                + Numerals.show(period / unit.micros()) + ")";
        return new ArrivalRates(
                times.length,
                conclusion(checks, grid, name, rates, unit),
                unit.label(),
                period / unit.micros(),
                starts,
                rates,
                IntStream.range(0, grid.steps())
                        .mapToLong(at -> grid.of(at).sum())
                        .toArray(),
                IntStream.range(0, grid.steps())
                        .mapToLong(at -> grid.of(at).count())
                        .toArray(),
                spec,
                checks.isEmpty() ? null : PremiseCheck.allPassed(checks),
                checks);
    }

    /** The same, with what was read at the end of its conclusion. */
    public ArrivalRates about(Reading reading) {
        return new ArrivalRates(
                n,
                conclusion + reading.sentence(),
                unit,
                period,
                times,
                rates,
                counts,
                observedSteps,
                distribution,
                poisson,
                checks);
    }

    private static double stepOf(String text, double period) {
        double step = new DurationType(false, NumberSyntax.POINT).parse(text.strip());
        if (!(step > 0 && period % step == 0 && period / step <= MOST_STEPS)) {
            throw new BadInputException(
                    "step",
                    "must be a length of time, such as 1h, 30m or 1d, that divides the period into at most "
                            + MOST_STEPS + " steps.");
        }
        return step;
    }

    private static void warn(ArrivalGrid grid, String period, List<String> warnings) {
        if (grid.emptyPeriods() > 0) {
            warnings.add("No arrival at all came in " + grid.emptyPeriods() + " of the " + period
                    + "s, which were taken as not observed, and do not lower the rates.");
        }
        long unseen = IntStream.range(0, grid.steps())
                .filter(at -> grid.of(at).findAny().isEmpty())
                .count();
        if (unseen > 0) {
            warnings.add("The data do not cover " + unseen + " of the " + grid.steps()
                    + " steps, whose rate is given as 0.");
        }
    }

    private static String conclusion(
            List<PremiseCheck> checks, ArrivalGrid grid, String period, double[] rates, Unit unit) {
        String verdict = checks.isEmpty()
                ? "There are too few arrivals to check whether a Poisson process suits them."
                : PremiseCheck.allPassed(checks)
                        ? "There is no evidence against a Poisson process with these rates, at a level of 0.01."
                        : "A Poisson process with these rates does not suit the arrivals: "
                                + PremiseCheck.failures(checks)
                                + ". The rates are still their averages, but a model that uses the spec will get its queues wrong.";
        return verdict + " The rates are from " + grid.counts().size() + " " + period
                + (grid.counts().size() == 1 ? "" : "s") + ", and reach "
                + String.format(Locale.ROOT, "%.3g", Arrays.stream(rates).max().orElseThrow()) + " per "
                + unit.label().replaceFirst("s$", "") + ".";
    }

    private static String join(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Numerals::show).collect(Collectors.joining(":"));
    }
}
