package dev.wellspring.server.values;

import dev.wellspring.core.compat.Libraries;
import dev.wellspring.core.compat.Library;
import dev.wellspring.core.compat.LibraryFunction;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.bind.Entries;
import dev.wellspring.server.platform.openapi.Identifiers;
import dev.wellspring.server.platform.reply.Page;
import dev.wellspring.server.platform.reply.ValueKind;
import java.util.List;
import org.springframework.stereotype.Component;

/** Each function of each library as an operation. */
@Component
class LibraryEntries implements Entries<LibraryEntries.Call> {
    record Call(Library library, LibraryFunction function) {}

    @Override
    public Call find(List<String> path) {
        Library library = Libraries.ALL.get(path.get(0));
        return new Call(library, library.functions().get(path.get(1)));
    }

    @Override
    public List<Parameter> parameters(Call call, boolean post) {
        return Parameter.concat(
                call.function.parameters(),
                call.library.parameters(),
                call.function.kind() == LibraryFunction.Kind.LIST ? List.of() : Page.PARAMETERS);
    }

    @Override
    public List<Listing> listings(boolean post) {
        return Libraries.ALL.all().stream()
                .flatMap(library -> library.functions().all().stream()
                        .map(function -> new Listing(
                                List.of(library.id(), function.id()),
                                library.prefix() + Identifiers.pascal(function.id()),
                                function.description(),
                                library.description(),
                                function.kind() == LibraryFunction.Kind.REALS
                                        ? ValueKind.LIBRARY_REALS
                                        : ValueKind.LIBRARY_INTEGERS,
                                null)))
                .toList();
    }
}
