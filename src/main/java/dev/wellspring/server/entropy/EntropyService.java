package dev.wellspring.server.entropy;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.bind.RequestTypes;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.server.tests.AddressInput;
import dev.wellspring.stats.entropy.EntropyAssessment;
import dev.wellspring.stats.entropy.Estimate;
import dev.wellspring.stats.entropy.NoiseSamples;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Assesses the samples of an upload or an address. */
@Service
public class EntropyService {
    static final String LOW_BITS = "Assess only so many of each value's lowest bits.";

    record OnUpload(
            @Param(value = "The width of a sample. Without it, the least that holds them.", min = 1, max = 8) @Nullable
            Integer bitsPerValue,

            @Param(value = LOW_BITS, min = 1, max = 8) @Nullable
            Integer lowBits,

            @Param(
                    value =
                            "Run the restart test, with this initial estimate in bits per sample. The body is 1,000 restarts of 1,000 samples.",
                    min = 1e-6,
                    max = 8)
            @Nullable
            Double restart,

            ReadOptions reading) {}

    record OnAddress(
            @Param(
                    value = "How many bytes, each one sample.",
                    min = EntropyAssessment.LEAST_SAMPLES,
                    max = EntropyAssessment.MOST_SAMPLES,
                    orElse = "1000000",
                    example = "10000")
            int count,

            @Param(value = LOW_BITS, min = 1, max = 8, orElse = "8")
            int bitsPerValue,

            Address address) {}

    private final RequestTypes requests;

    EntropyService(RequestTypes requests) {
        this.requests = requests;
    }

    NoiseSamples read(OnUpload request, Upload.Body body, Budget budget) throws IOException {
        try (Upload upload = new Upload(body, request.reading, budget)) {
            NoiseSamples noise =
                    NoiseSamples.of(upload, new NoiseSamples.Width(request.bitsPerValue, request.lowBits), budget);
            noise.requireAssessable(request.restart);
            return noise;
        }
    }

    EntropyResult assess(OnUpload request, Upload.Body body, Budget budget, Consumer<Estimate> progress)
            throws IOException {
        NoiseSamples noise = read(request, body, budget);
        return new EntropyResult(
                EntropyAssessment.of(noise, request.restart, budget, progress),
                noise.reading().fields(),
                null);
    }

    EntropyResult assess(OnAddress request, Budget budget, Consumer<Estimate> progress) {
        Address address = request.address;
        NoiseSamples noise =
                NoiseSamples.at(address, request.count, new NoiseSamples.Width(request.bitsPerValue, null), budget);
        return new EntropyResult(
                EntropyAssessment.of(noise, null, budget, progress),
                AddressInput.fields(GeneratedData.at(address), noise.reading()),
                Origin.of(
                                address,
                                -Math.floorDiv(
                                        -request.count,
                                        address.algorithm().output().bytes()),
                                Map.of(
                                        "count",
                                        Integer.toString(request.count),
                                        "bitsPerValue",
                                        Integer.toString(request.bitsPerValue)))
                        .replayedAt(new Link.Target(Link.Kind.ENTROPY, "")));
    }

    /** The query is that of the direct route. The estimators share their samples, so they are one part. */
    public PartitionedWork<?, EntropyResult> parts(String query) {
        OnAddress request = requests.bind(OnAddress.class, List.of(), query, "");
        return PartitionedWork.whole(
                EntropyResult.class,
                EntropyAssessment.bytes(request.count, request.bitsPerValue),
                budget -> assess(request, budget, estimate -> {}));
    }
}
