package dev.wellspring.server.platform.settings;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings directly under {@code wellspring}.
 *
 * @param dataDir holds the SQLite database and the position in a device file
 * @param apiKeys by owner; several keys for one owner are separated by commas
 * @param corsOrigins the sites whose pages may call the service
 * @param allowedHosts the host names under which a browser may reach it without keys
 * @param listedHostsOnly programs too are held to those names, with keys or without
 */
@ConfigurationProperties("wellspring")
public record Settings(
        @DefaultValue("./data") String dataDir,
        @DefaultValue Map<String, String> apiKeys,
        @DefaultValue List<String> corsOrigins,
        @DefaultValue List<String> allowedHosts,
        @DefaultValue("false") boolean listedHostsOnly,
        @DefaultValue DeviceSettings device,
        @DefaultValue RandomOrgSettings randomOrg) {

    /** {@code minEntropy} is what the health tests expect of it, in bits per byte. */
    public record DeviceSettings(
            @Nullable String path,
            @DefaultValue("10s") Duration timeout,
            @DefaultValue("1") double minEntropy) {
        public DeviceSettings {
            if (!(minEntropy >= 0.01 && minEntropy <= Byte.SIZE)) {
                throw new IllegalArgumentException("wellspring.device.min-entropy must be from 0.01 to 8.");
            }
        }
    }

    public record RandomOrgSettings(
            @Nullable String apiKey,

            @DefaultValue("https://api.random.org/json-rpc/4/invoke")
            URI url,

            @DefaultValue("10s") Duration timeout) {}

    public boolean requiresKeys() {
        return !apiKeys.isEmpty();
    }
}
