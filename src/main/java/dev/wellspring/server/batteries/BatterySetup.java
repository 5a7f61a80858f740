package dev.wellspring.server.batteries;

import dev.wellspring.core.spec.Registry;
import dev.wellspring.stats.battery.auto.AutoBattery;
import dev.wellspring.stats.battery.basic.BasicBattery;
import dev.wellspring.stats.battery.crush.CrushBattery;
import dev.wellspring.stats.battery.doubling.DoublingBattery;
import dev.wellspring.stats.battery.nist.NistBattery;
import dev.wellspring.stats.runner.Battery;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The registry of batteries. */
@Configuration(proxyBeanMethods = false)
class BatterySetup {
    @Bean
    Registry<Battery> batteries() {
        return new Registry<>(
                "battery",
                List.of(
                        new BasicBattery(),
                        CrushBattery.SMALL_CRUSH,
                        CrushBattery.CRUSH,
                        CrushBattery.BIG_CRUSH,
                        new NistBattery(),
                        new AutoBattery(),
                        new DoublingBattery()));
    }
}
