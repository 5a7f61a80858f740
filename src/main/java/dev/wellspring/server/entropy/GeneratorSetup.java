package dev.wellspring.server.entropy;

import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.registry.Generators;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.platform.settings.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The service's generators: the core's, and the sources of true randomness that the settings describe. */
@Configuration(proxyBeanMethods = false)
class GeneratorSetup {
    @Bean
    Registry<GeneratorType> generators(Settings settings, MeterRegistry meters) {
        String device = settings.device().path();
        Settings.RandomOrgSettings randomOrg = settings.randomOrg();
        List<GeneratorType> types = new ArrayList<>(Generators.DETERMINISTIC);
        types.add(EntropySource.operatingSystem());
        types.add(EntropySource.device(
                device == null || device.isBlank() ? null : Path.of(device),
                Path.of(settings.dataDir()),
                settings.device(),
                meters));
        types.add(EntropySource.randomOrg(randomOrg.apiKey(), randomOrg.url(), randomOrg.timeout()));
        return new Registry<>("generator", types);
    }

    @Bean
    Addresses addresses(Registry<GeneratorType> generators) {
        return new Addresses(generators);
    }
}
