package dev.wellspring.server.entropy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * RANDOM.ORG's {@code generateBlobs}. Its terms ask for one request at a time, a wait of {@code advisoryDelay} between
 * requests, and no requests on a spent quota, which is renewed at midnight UTC.
 */
final class RandomOrg implements Consumer<byte[]> {
    /** The API's limit of 1,048,576 bits per request. */
    static final int MAX_BYTES = 131_072;

    /** Small requests share one call, since calls are rationed as well as bits. */
    private static final int LEAST_BYTES = 256;

    private static final int TOO_FEW_REQUESTS = 402;
    private static final int TOO_FEW_BITS = 403;
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(5);
    private static final JsonMapper JSON = JsonMapper.shared();

    private final String apiKey;
    private final URI endpoint;
    private final Duration timeout;
    private final HttpClient client;
    private final ReentrantLock turn = new ReentrantLock(true);

    private ByteBuffer spare = ByteBuffer.allocate(0);
    private Instant notBefore = Instant.EPOCH;
    private String reason = "";

    /** The quota that RANDOM.ORG last reported, valid until {@link #renewal}. */
    private long bitsLeft;

    private Instant renewal = Instant.EPOCH;

    RandomOrg(String apiKey, URI endpoint, Duration timeout) {
        this.apiKey = apiKey;
        this.endpoint = endpoint;
        this.timeout = timeout;
        client = HttpClient.newBuilder().connectTimeout(timeout).build();
    }

    @Override
    public void accept(byte[] bytes) {
        try {
            if (!turn.tryLock(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new EntropyException("RANDOM.ORG is busy with other requests.", 1, null);
            }
            try {
                if (spare.remaining() < bytes.length) {
                    byte[] fresh = fetch(bytes.length - spare.remaining());
                    spare = ByteBuffer.allocate(spare.remaining() + fresh.length)
                            .put(spare)
                            .put(fresh)
                            .flip();
                }
                spare.get(bytes);
            } finally {
                turn.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EntropyException("The service is stopping.", 0, e);
        }
    }

    private byte[] fetch(int needed) throws InterruptedException {
        long allowed = Instant.now().isBefore(renewal) ? bitsLeft / Byte.SIZE : MAX_BYTES;
        if (needed > allowed) {
            throw unavailable("RANDOM.ORG's daily quota has " + bitsLeft + " bits left.", renewal);
        }
        Duration wait = Duration.between(Instant.now(), notBefore);
        if (!wait.isNegative()) {
            if (!reason.isEmpty() || wait.compareTo(timeout) > 0) {
                throw unavailable(reason.isEmpty() ? "RANDOM.ORG has asked for a delay." : reason, notBefore);
            }
            Thread.sleep(wait.toMillis() + 1);
        }
        int size = (int) Math.min(allowed, Math.max(needed, LEAST_BYTES));
        try {
            return read(call(size), size);
        } catch (IOException | JacksonException | IllegalArgumentException e) {
            throw pause(
                    "RANDOM.ORG could not be reached, or its reply could not be read.",
                    Instant.now().plus(PAUSE_AFTER_FAILURE));
        }
    }

    private JsonNode call(int size) throws IOException, InterruptedException {
        String body = JSON.writeValueAsString(Map.of(
                "jsonrpc",
                "2.0",
                "id",
                1,
                "method",
                "generateBlobs",
                "params",
                Map.of("apiKey", apiKey, "n", 1, "size", size * Byte.SIZE, "format", "base64")));
        CompletableFuture<HttpResponse<byte[]>> reply = client.sendAsync(
                HttpRequest.newBuilder(endpoint)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
        try {
            // The client's own timeout stops at the headers; this one covers the body too.
            return JSON.readTree(
                    reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS).body());
        } catch (ExecutionException | TimeoutException e) {
            reply.cancel(true);
            throw new IOException(e);
        }
    }

    private byte[] read(JsonNode reply, int size) throws IOException {
        Instant midnight = LocalDate.now(ZoneOffset.UTC)
                .plusDays(1)
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant();
        if (reply.hasNonNull("error")) {
            int code = reply.at("/error/code").asInt(0);
            if (code == TOO_FEW_BITS) {
                // Its data are the bits asked for and the bits left, so a smaller request may still be served.
                bitsLeft = reply.at("/error/data/1").asLong(0);
                renewal = midnight;
                throw unavailable("RANDOM.ORG's daily quota has " + bitsLeft + " bits left.", midnight);
            }
            // Its message is not passed on, since it can quote the key.
            throw code == TOO_FEW_REQUESTS
                    ? pause("RANDOM.ORG's daily quota of requests is spent.", midnight)
                    : pause(
                            "RANDOM.ORG refused the request with its error " + code + ".",
                            Instant.now().plus(PAUSE_AFTER_FAILURE));
        }
        JsonNode result = reply.path("result");
        byte[] bytes = Base64.getDecoder().decode(result.at("/random/data/0").asString(""));
        if (bytes.length != size) {
            throw new IOException("A blob of the wrong size");
        }
        reason = "";
        notBefore = Instant.now().plusMillis(result.path("advisoryDelay").asLong(0));
        bitsLeft = result.path("requestsLeft").asLong(1) > 0
                ? result.path("bitsLeft").asLong(Long.MAX_VALUE)
                : 0;
        renewal = midnight;
        return bytes;
    }

    private EntropyException pause(String why, Instant until) {
        reason = why;
        notBefore = until;
        return unavailable(why, until);
    }

    private static EntropyException unavailable(String why, Instant until) {
        return new EntropyException(why, Duration.between(Instant.now(), until).toSeconds() + 1, null);
    }
}
