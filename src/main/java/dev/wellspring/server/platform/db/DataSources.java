package dev.wellspring.server.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.EnableScheduling;

/** SQLite in the data folder, unless {@code spring.datasource.url} names a database. */
@Configuration(proxyBeanMethods = false)
@EnableScheduling
class DataSources {
    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(Environment environment) throws IOException {
        String url = environment.getProperty("spring.datasource.url", "");
        if (url.isBlank()) {
            Path folder = Files.createDirectories(Path.of(environment.getProperty("wellspring.data-dir", "./data")));
            url = "jdbc:sqlite:" + folder.resolve("wellspring.db").toAbsolutePath();
        }
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setUsername(environment.getProperty("spring.datasource.username"));
        pool.setPassword(environment.getProperty("spring.datasource.password"));
        // The service starts without its database, and says so quickly when asked for it.
        pool.setInitializationFailTimeout(-1);
        pool.setConnectionTimeout(2000);
        pool.setValidationTimeout(1000);
        if (url.startsWith("jdbc:sqlite:")) {
            Map.of(
                            "journal_mode",
                            "WAL",
                            "synchronous",
                            "FULL",
                            "foreign_keys",
                            "true",
                            "busy_timeout",
                            "1000",
                            "transaction_mode",
                            "IMMEDIATE",
                            "jdbc.get_generated_keys",
                            "false")
                    .forEach(pool::addDataSourceProperty);
            pool.setMinimumIdle(1);
        } else if (url.startsWith("jdbc:postgresql:")) {
            pool.addDataSourceProperty("socketTimeout", "60");
            pool.addDataSourceProperty("reWriteBatchedInserts", "true");
            // Behind a pooler, the next transaction may run in a session that never prepared the statement.
            pool.addDataSourceProperty("prepareThreshold", "0");
        } else {
            throw new IllegalArgumentException(
                    "spring.datasource.url must start with jdbc:postgresql: or jdbc:sqlite:");
        }
        return pool;
    }
}
