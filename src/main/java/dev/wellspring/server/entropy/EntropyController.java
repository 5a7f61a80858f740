package dev.wellspring.server.entropy;

import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.http.Events;
import dev.wellspring.server.platform.http.UploadBody;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.AsJson;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.server.uploads.UploadShapes;
import dev.wellspring.stats.entropy.Estimate;
import io.swagger.v3.oas.annotations.Operation;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The min-entropy of a noise source, as one result or as server-sent events. */
@RestController
class EntropyController {
    private final EntropyService entropy;

    EntropyController(EntropyService entropy) {
        this.entropy = entropy;
    }

    @PostMapping("/v1/entropy")
    @Operation(
            tags = "tests",
            operationId = "entropyOfData",
            summary = "The min-entropy of a noise source's samples, by NIST SP 800-90B.")
    @Fails(413)
    @Nullable
    EntropyResult ofUpload(
            @Bind EntropyService.OnUpload request,
            Events events,
            @AsJson(UploadShapes.Samples.class) UploadBody upload,
            RequestBudget budget) {
        budget.admitHeavy();
        return answer(
                events,
                progress -> upload.answer(
                        request, (asked, body, own) -> entropy.assess(asked, body, own, progress), entropy::read));
    }

    @GetMapping("/v1/entropy")
    @Operation(
            tags = "tests",
            operationId = "entropy",
            summary = "The same for the bytes at an address, such as generator=device.")
    @Fails({413, 503})
    @Nullable
    EntropyResult ofAddress(@Bind EntropyService.OnAddress request, Events events, RequestBudget budget) {
        budget.admitHeavy();
        return answer(events, progress -> entropy.assess(request, budget, progress));
    }

    /** Null where the events are the reply. */
    private static @Nullable EntropyResult answer(Events events, Function<Consumer<Estimate>, EntropyResult> run) {
        if (!events.areWanted()) {
            return run.apply(estimate -> {});
        }
        events.finishWith(() -> run.apply(estimate -> events.send("result", estimate)));
        return null;
    }
}
