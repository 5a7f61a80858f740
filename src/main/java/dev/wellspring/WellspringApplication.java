package dev.wellspring;

import dev.wellspring.server.platform.settings.AotBeans;
import dev.wellspring.server.platform.settings.HealthAddressFile;
import dev.wellspring.server.platform.settings.VectorModule;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;

/** There are no users with passwords, and no error pages: errors are problem details. */
@SpringBootApplication(exclude = {UserDetailsServiceAutoConfiguration.class, ErrorMvcAutoConfiguration.class})
@ConfigurationPropertiesScan
public class WellspringApplication {
    public static void main(String[] args) {
        // The image's start script sets this property.
        if (Boolean.getBoolean("wellspring.quick-start")) {
            VectorModule.load();
            AotBeans.enableIfSafe(args);
        }
        SpringApplication application = new SpringApplication(WellspringApplication.class);
        application.addListeners(new HealthAddressFile());
        application.run(args);
    }
}
