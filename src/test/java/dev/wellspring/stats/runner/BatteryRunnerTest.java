package dev.wellspring.stats.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.Verdict;
import dev.wellspring.stats.battery.basic.BasicBattery;
import dev.wellspring.stats.battery.nist.NistBattery;
import dev.wellspring.support.Core;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Batteries run in plain Java, with no Spring and no HTTP. */
class BatteryRunnerTest {
    private static final BatteryRunner BASIC = new BatteryRunner(new BasicBattery(), 0.001);

    @Test
    void randuFailsInThreeDimensions() {
        BatteryReport report = BASIC.run(Core.address("randu", "1"), Map.of());

        assertThat(report.rejected()).isTrue();
        assertThat(report.conclusion()).contains("serial(dimension=3)");
    }

    @ParameterizedTest
    @CsvSource({"randu,1,10000", "midsquare,7182,100000", "midsquare,5497,100", "fibonacci(m=2^31-1),1,100000"})
    void knownBadGeneratorsFail(String generator, String seed, String count) {
        assertThat(BASIC.run(Core.address(generator, seed), Map.of("count", count))
                        .rejected())
                .isTrue();
    }

    @Test
    void aFitThatIsTooGoodFails() {
        Verdict.Line first = BASIC.run(Core.address("lcg(a=3533,c=1,m=2^16)", "1"), Map.of("count", "65536"))
                .results()
                .get(0);
        assertThat(first.verdict()).isEqualTo("failed");
        assertThat(first.pValue()).isGreaterThan(0.999);
    }

    @Test
    void progressHearsOfEveryRow() {
        List<Outcome> heard = new ArrayList<>();
        BatteryReport report = new BatteryRunner(new NistBattery(), 0.001, heard::add)
                .run(Core.address("philox4x64", "1"), Map.of("count", "20000"));
        assertThat(report.rejected()).isFalse();
        assertThat(heard).hasSize(188).hasSameSizeAs(report.results());
    }

    @Test
    void variatesAreJudgedByTheLawThatIsNamed() {
        Address address = Core.address("philox4x64", "1");
        Arguments options =
                new Arguments(Map.of("count", "5000"), BASIC.battery().parameters());
        for (String law : List.of("exponential(rate=2)", "exponential(rate=2.3)")) {
            GeneratedData data = new GeneratedData(
                    address, "exponential(rate=2)", null, new LawOptions(law, null, false), Budget.UNLIMITED);
            BatteryReport report = BASIC.run(BASIC.battery().prepare(data, options, Budget.UNLIMITED));
            assertThat(report.rejected()).isEqualTo(law.contains("2.3"));
            assertThat(report.hypothesis()).contains(law);
        }
    }
}
