package dev.wellspring.stats.runner;

import dev.wellspring.core.variate.continuous.Uniform;
import dev.wellspring.data.CustomaryRange;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.battery.CountChart;
import dev.wellspring.stats.battery.Look;
import dev.wellspring.stats.fit.Bootstrap;
import dev.wellspring.stats.resolution.Recording;
import dev.wellspring.stats.resolution.ResolutionFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a reader must be told beside a test's figures. */
public final class TestNotes {

    private final List<String> warnings = new ArrayList<>();
    private final Anomalies anomalies;
    private final @Nullable String distribution;
    private Reading reading = Reading.NONE;
    private boolean bootstrapped;
    private String caveat = "";
    private String doubts = "";
    private boolean lawless;
    private Explanation.@Nullable Writer writer;
    private String unfinished = "";
    private @Nullable CountChart chart;
    private @Nullable List<Look> looks;

    TestNotes(@Nullable String distribution, long size) {
        this.distribution = distribution;
        anomalies = new Anomalies(distribution == null ? "the uniform law" : distribution, size);
    }

    /** For data that need no interpreting. */
    public static TestNotes none() {
        return new TestNotes(null, 1);
    }

    /** For measurements that are not said to follow any law. */
    static TestNotes lawless() {
        TestNotes notes = none();
        notes.lawless = true;
        return notes;
    }

    public boolean isLawless() {
        return lawless;
    }

    /** The spec of the law, with any estimates; null where none was named. */
    public @Nullable String distribution() {
        return distribution;
    }

    /** How the values were read. */
    public Reading reading() {
        return reading;
    }

    public <T> void note(Reading.Key<T> key, T value) {
        reading = reading.with(key, value);
    }

    /** Whether the p-value allows for estimated parameters. */
    boolean isBootstrapped() {
        return bootstrapped;
    }

    /** The p-value ignores the fitting, but is small enough to serve as an upper bound. */
    void noteBound() {
        bootstrapped = true;
    }

    void noteBootstrap(Bootstrap bootstrap) {
        bootstrapped = true;
        note(Reading.BOOTSTRAP, bootstrap.samples() + " samples of " + bootstrap.size());
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Names a value that the law cannot give. Ask once the values have been read. */
    public Optional<String> refutation() {
        return anomalies.refutation();
    }

    /** Names a value that the law all but cannot give. */
    public Optional<String> outlier() {
        return anomalies.outlier();
    }

    /** Ends a conclusion with what was not tested. */
    public String caveat() {
        return caveat + doubts;
    }

    void limit(String whatWasNotTested) {
        caveat = " " + whatWasNotTested;
    }

    /** Something that may have decided the result, and so belongs in the conclusion as well as the warnings. */
    public void doubt(String sentence) {
        warnings.add(sentence);
        doubts += " " + sentence;
    }

    /** Lets a battery word its own verdict. */
    public void explainBy(Explanation.Writer own) {
        writer = own;
    }

    Optional<Explanation.Writer> writer() {
        return Optional.ofNullable(writer);
    }

    public void setChart(CountChart counts) {
        chart = counts;
    }

    @Nullable
    CountChart chart() {
        return chart;
    }

    /** For a battery that judges as it goes. The list may still grow. */
    public void setLooks(List<Look> taken) {
        looks = taken;
    }

    @Nullable
    List<Look> looks() {
        return looks;
    }

    /** Says that not all the tests have run, in a sentence with which the conclusion then begins. */
    public void unfinished(String sentence) {
        warnings.add(sentence);
        unfinished = sentence + " ";
    }

    /** Empty if all the tests have run. */
    String unfinished() {
        return unfinished;
    }

    Anomalies anomalies() {
        return anomalies;
    }

    /** {@code matters} says that the resolution is coarse enough to move the result. */
    void describe(Interpretation reading, NumberList values, boolean matters) {
        Recording recording = reading.recording();
        note(
                Reading.RESOLUTION,
                recording == null ? "none" : recording.resolution().label());
        if (reading.law() instanceof Uniform
                && values.min() < values.max()
                && values.max() - values.min() < 1e9
                && values.areWhole()) {
            warnings.add(
                    "The values are whole numbers, but the law is continuous. For dice, coins and other equally likely integers, name the range that they can have"
                            + CustomaryRange.holding(values.min(), values.max())
                                    .map(range -> ", as in distribution=" + range.spec() + ".")
                                    .orElse("."));
        }
        ResolutionFinder.prevailing(values, recording == null ? null : recording.resolution())
                .filter(grid -> !reading.law().isDiscrete())
                .ifPresent(grid -> doubt("Most values are rounded to " + grid.words()
                        + ", but not all, so that was not allowed for and can fail a test."
                        + " If they were rounded, set resolution=" + grid.label() + "."));
        if (recording == null) {
            return;
        }
        String recorded = "The values are recorded to " + recording.resolution().words();
        if (reading.spread() || matters) {
            note(Reading.ROUNDING, recording.rounding().id());
        }
        if (matters) {
            warnings.add(
                    reading.spread()
                            ? recorded + ", taken as " + recording.rounding().words()
                                    + ". To allow for that rounding, each was spread over the interval that it stands for."
                            : recorded + ", and that rounding is coarse enough to move this statistic. Up to "
                                    + TestRunner.TEXTBOOK
                                    + " values are tested as they are given. The battery basic allows for rounding at any size.");
        }
        if (matters || reading.widest() >= 0.05) {
            limit(recorded
                    + (matters && !reading.spread()
                            ? ", which can lower the p-value by itself."
                            : ", so nothing finer than that was tested."));
        }
    }
}
