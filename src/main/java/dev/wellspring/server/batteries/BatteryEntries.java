package dev.wellspring.server.batteries;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.platform.bind.Entries;
import dev.wellspring.server.platform.openapi.Identifiers;
import dev.wellspring.stats.runner.Battery;
import java.util.List;
import org.springframework.stereotype.Component;

/** Each battery as two operations: on an address, and on the body. */
@Component
class BatteryEntries implements Entries<Battery> {
    private final Registry<Battery> batteries;

    BatteryEntries(Registry<Battery> batteries) {
        this.batteries = batteries;
    }

    @Override
    public Battery find(List<String> path) {
        return batteries.get(path.get(0));
    }

    @Override
    public List<Parameter> parameters(Battery battery, boolean post) {
        return post ? battery.uploadOptions() : battery.parameters();
    }

    @Override
    public List<Listing> listings(boolean post) {
        return batteries.all().stream()
                .map(battery -> new Listing(
                        battery.id(),
                        Identifiers.camel(battery.id()) + (post ? "OnData" : ""),
                        post ? "The same battery, on the body." : battery.description()))
                .toList();
    }

    @Override
    public boolean readsPipes(Battery battery) {
        return battery.readsPipes();
    }
}
