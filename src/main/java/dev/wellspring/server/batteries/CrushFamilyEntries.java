package dev.wellspring.server.batteries;

import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.bind.Entries;
import dev.wellspring.server.platform.openapi.Identifiers;
import dev.wellspring.stats.battery.crush.CrushBattery;
import dev.wellspring.stats.battery.crush.CrushFamilies;
import dev.wellspring.stats.runner.Battery;
import java.util.List;
import org.springframework.stereotype.Component;

/** Each of TestU01's families as two operations: on an address, and on the body. */
@Component
class CrushFamilyEntries implements Entries<Battery> {
    @Override
    public Battery find(List<String> path) {
        return CrushBattery.of(CrushFamilies.ALL.get(path.get(0)));
    }

    @Override
    public List<Parameter> parameters(Battery test, boolean post) {
        return post ? test.uploadOptions() : test.parameters();
    }

    @Override
    public List<Listing> listings(boolean post) {
        return CrushFamilies.ALL.all().stream()
                .map(family -> new Listing(
                        family.id(),
                        "crush" + Identifiers.pascal(family.id()) + (post ? "OnData" : ""),
                        post ? "The same test, of the body." : family.description()))
                .toList();
    }

    @Override
    public boolean readsPipes(Battery test) {
        return test.readsPipes();
    }
}
