package dev.wellspring.server.values;

import dev.wellspring.core.compat.Libraries;
import dev.wellspring.core.compat.Library;
import dev.wellspring.core.compat.LibraryFunction;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.bind.Entry;
import dev.wellspring.server.platform.bind.ParameterInfo;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.reply.ValueReply;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Other libraries' numbers. */
@RestController
class CompatController {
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

    record LibraryList(List<LibraryInfo> libraries) {}

    CompatController(CompatService compat) {
        this.compat = compat;
    }

    @GetMapping("/v1/compat")
    @Operation(tags = "catalogue", operationId = "listLibraries", summary = "Every library and its functions.")
    LibraryList list() {
        return new LibraryList(Libraries.ALL.all().stream()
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
    @Operation(tags = "compat")
    ValueReply values(
            @Entry(LibraryEntries.class) LibraryEntries.Call call,
            @Bind CompatService.LibraryRequest request,
            RequestBudget budget) {
        return compat.values(call.library(), call.function(), request, budget);
    }

    private static FunctionInfo describe(Library library, LibraryFunction function) {
        return new FunctionInfo(
                function.id(),
                function.description(),
                Components.label(function.kind()),
                function.exact() ? "exact" : "1e-13",
                "/v1/compat/" + library.id() + "/" + function.id(),
                ParameterInfo.of(function.parameters()));
    }
}
