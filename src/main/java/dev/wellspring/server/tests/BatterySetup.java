package dev.wellspring.server.tests;

import dev.wellspring.core.spec.Registry;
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
                        new NistBattery()));
    }
}
