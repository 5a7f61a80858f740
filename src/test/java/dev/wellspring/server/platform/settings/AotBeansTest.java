package dev.wellspring.server.platform.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AotBeansTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SPRING_DATASOURCE_URL=jdbc:postgresql://db/w|true",
                "--wellspring.api-keys.lab=k|true",
                "--server.port=1|true",
                "PATH=/bin|true",
                "SPRING_APPLICATION_JSON=|true",
                "SERVER_FORWARDHEADERSSTRATEGY=native|true",
                "SERVER_FORWARDHEADERSSTRATEGY=framework|false",
                "--management.server.port=9000|false",
                "springdoc.api-docs.enabled=false|false",
                "SPRING_PROFILES_ACTIVE=lab|false",
                "SPRING_APPLICATION_JSON={}|false"
            })
    void onlySettingsThatDecideNoBeanKeepTheQuickStart(String setting, boolean harmless) {
        assertThat(AotBeans.isHarmless(setting)).isEqualTo(harmless);
    }
}
