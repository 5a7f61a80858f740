package dev.wellspring.server.platform.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

class HealthAddressFileTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "server.address=0.0.0.0|127.0.0.1 9 /actuator/health/readiness plain",
                "server.servlet.context-path=/rng/ server.address=127.0.0.2|127.0.0.2 9 /rng/actuator/health/readiness plain",
                "server.servlet.context-path=/rng local.management.port=7 management.endpoints.web.base-path=/|127.0.0.1 7 /health/readiness plain",
                "server.ssl.bundle=web|127.0.0.1 9 /actuator/health/readiness tls"
            })
    void theAddressFollowsTheSettings(String settings, String expected) {
        Map<String, Object> given = new HashMap<>(Map.of("local.server.port", "9"));
        Pattern.compile("(\\S+)=(\\S+)")
                .matcher(settings)
                .results()
                .forEach(setting -> given.put(setting.group(1), setting.group(2)));
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("given", given));

        assertThat(HealthAddressFile.line(environment)).isEqualTo(expected + "\n");
    }
}
