package dev.wellspring.server.values;

import dev.wellspring.core.compat.Library;
import dev.wellspring.core.compat.LibraryFunction;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.server.catalog.ParameterInfo;
import dev.wellspring.server.platform.http.Exchange;
import dev.wellspring.server.platform.http.Streamer;
import java.io.IOException;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Other libraries' numbers. */
@RestController
public class CompatController {
    private final CompatService compat;

    /** {@code agreement} is "exact", or "1e-13" where a value passes through the C library's mathematics or a derived table. */
    record FunctionInfo(
            String id,
            String description,
            String kind,
            String agreement,
            String path,
            List<ParameterInfo> parameters) {}

    record LibraryInfo(
            String id, String description, String checkedWith, String seedRule, List<FunctionInfo> functions) {}

    public record LibraryList(List<LibraryInfo> libraries) {}

    CompatController(CompatService compat) {
        this.compat = compat;
    }

    @GetMapping("/v1/compat")
    LibraryList list(Exchange exchange) {
        exchange.expectNoParameters();
        return new LibraryList(CompatService.LIBRARIES.all().stream()
                .map(library -> new LibraryInfo(
                        library.id(),
                        library.description(),
                        library.checkedWith(),
                        library.seeding().rule(),
                        library.functions().all().stream()
                                .map(function -> describe(library, function))
                                .toList()))
                .toList());
    }

    @GetMapping("/v1/compat/{libraryId}/{functionId}")
    void values(@PathVariable String libraryId, @PathVariable String functionId, Exchange exchange) throws IOException {
        Library library = CompatService.LIBRARIES.get(libraryId);
        LibraryFunction function = library.functions().get(functionId);
        Arguments arguments = exchange.arguments(Streamer.withFormat(CompatService.parameters(library, function)));
        Streamer.send(exchange, arguments, compat.values(library, function, arguments, exchange.budget()));
    }

    private static FunctionInfo describe(Library library, LibraryFunction function) {
        return new FunctionInfo(
                function.id(),
                function.description(),
                ParameterInfo.label(function.kind()),
                function.exact() ? "exact" : "1e-13",
                CompatService.path(library, function),
                ParameterInfo.of(function.parameters()));
    }
}
