package dev.wellspring.server.values;

import dev.wellspring.core.points.PointType;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.bind.Entries;
import dev.wellspring.server.platform.openapi.Identifiers;
import java.util.List;
import org.springframework.stereotype.Component;

/** Each kind of point set as an operation. */
@Component
class PointEntries implements Entries<PointType> {
    @Override
    public PointType find(List<String> path) {
        return PointType.ALL.get(path.get(0));
    }

    @Override
    public List<Parameter> parameters(PointType type, boolean post) {
        return type.parameters();
    }

    @Override
    public List<Listing> listings(boolean post) {
        return PointType.ALL.all().stream()
                .map(type -> new Listing(type.id(), Identifiers.camel(type.id()), type.description()))
                .toList();
    }
}
