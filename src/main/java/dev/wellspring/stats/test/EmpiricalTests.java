package dev.wellspring.stats.test;

import dev.wellspring.core.spec.Registry;
import java.util.List;

/** The registry of single tests. */
public final class EmpiricalTests {
    public static final Registry<EmpiricalTest> ALL = new Registry<>(
            "test",
            List.of(
                    EdfTests.KOLMOGOROV_SMIRNOV,
                    EdfTests.ANDERSON_DARLING,
                    EdfTests.CRAMER_VON_MISES,
                    ChiSquare.TEST,
                    MomentTests.MEAN,
                    MomentTests.VARIANCE,
                    Autocorrelation.TEST,
                    LjungBox.TEST,
                    Runs.UP_DOWN,
                    Runs.ABOVE_BELOW,
                    Serial.TEST,
                    Gap.TEST,
                    Poker.TEST,
                    Collision.TEST));

    private EmpiricalTests() {}
}
