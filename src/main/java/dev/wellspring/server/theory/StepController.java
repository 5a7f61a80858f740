package dev.wellspring.server.theory;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.math.Unsigned;
import dev.wellspring.server.platform.bind.AddressParts;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.stats.theory.WorkedSteps;
import io.swagger.v3.oas.annotations.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The tables that a first course works by hand. */
@RestController
class StepController {
    static final int MAX_STEPS = 2000;
    private static final int USUAL_STEPS = 10;

    record StepRequest(
            @AddressParts(
                    value = {"generator", "seed"},
                    example = "lcg(a=5,c=1,m=64)")
            Address address,

            @Param(
                    value = "How many steps. Without it, up to the first repeat, or 10 if none comes within 2,000.",
                    min = 1,
                    max = MAX_STEPS)
            @Nullable
            Integer count) {}

    /** {@code period} and {@code tail} are given once a state has come round again within the steps. */
    record StepTable(
            String generator,
            String seed,
            List<WorkedSteps.WorkedStep> steps,
            @Nullable Integer period,
            @Nullable Integer tail) {}

    @GetMapping("/v1/steps")
    @Operation(tags = "theory", operationId = "steps", summary = "A small generator's steps, with their arithmetic.")
    StepTable steps(@Bind StepRequest request) {
        Address address = request.address();
        WorkedSteps working = new WorkedSteps(address.algorithm(), address.seed());
        Generator generator = address.algorithm().at(address.seed(), BigInteger.ZERO, MAX_STEPS);
        Output output = address.algorithm().output();
        long[] words = new long[2];
        double[] uniform = new double[1];
        List<WorkedSteps.WorkedStep> steps = new ArrayList<>();
        while (request.count() == null
                ? steps.size() < MAX_STEPS && working.repeat() == null
                : steps.size() < request.count()) {
            generator.fill(words, 1);
            output.uniforms(words, 0, uniform, 0, 1);
            steps.add(working.next(Unsigned.toBig(words[1], words[0]).toString(), uniform[0]));
        }
        WorkedSteps.Repeat repeat = working.repeat();
        return new StepTable(
                address.algorithm().spec(),
                Numerals.join(address.seed(), ","),
                request.count() == null && repeat == null ? steps.subList(0, USUAL_STEPS) : steps,
                repeat == null ? null : repeat.at() - repeat.of(),
                repeat == null ? null : repeat.of());
    }
}
