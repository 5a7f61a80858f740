package dev.wellspring.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Jar;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** No request takes down a service with a small heap, fails it, or keeps it busy long past its time limit. */
class ExtremeRequestsIT {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Fifty times the service's limit, so that only work which ignores that limit can reach it. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    @Test
    void everyRouteAnswersOrRefuses() throws Exception {
        try (Jar service = new Jar(
                "128m",
                "wellspring.limits.compute-time=300ms",
                "wellspring.limits.draw-time=300ms",
                "wellspring.jobs.part-time=300ms")) {
            Client client = service.client();
            ExtremeRequests requests = new ExtremeRequests(client, Long.getLong("seed", 1));
            List<String> faults = new ArrayList<>();
            int answered = 0;
            int sent = 0;
            for (int round = 0; round < Integer.getInteger("rounds", 4); round++) {
                for (ExtremeRequests.Request request : requests.round()) {
                    client.put("/v1/streams/bank", "{'seed':1}");
                    String outcome = send(client, request);
                    sent++;
                    answered += outcome.startsWith("2") ? 1 : 0;
                    if (!outcome.matches("[24]..|503")) {
                        faults.add(outcome + " for " + request);
                        assertThat(Jar.isUp(client))
                                .as("alive after %s", request)
                                .isTrue();
                    }
                }
            }
            assertThat(faults).isEmpty();
            assertThat(service.log()).doesNotContain("ERROR", "OutOfMemory");
            assertThat(answered).as("requests that got past the checks").isGreaterThan(sent / 5);
            Client.await("no work goes on", () -> client.metric("wellspring_heavy_requests") == 0);
        }
    }

    /** The status. Only the start of a reply is read, since it may have no end. */
    private static String send(Client client, ExtremeRequests.Request request) throws InterruptedException {
        HttpRequest.BodyPublisher body = request.body() == null
                ? HttpRequest.BodyPublishers.noBody()
                : HttpRequest.BodyPublishers.ofByteArray(request.body());
        String path = request.path().replace("^", "%5E");
        HttpRequest http = HttpRequest.newBuilder(URI.create(client.base()
                        + path.substring(0, path.length() > 60_000 ? path.lastIndexOf(',', 60_000) : path.length())))
                .timeout(PATIENCE)
                .method(request.method(), body)
                .build();
        try {
            HttpResponse<InputStream> reply = HTTP.send(http, HttpResponse.BodyHandlers.ofInputStream());
            reply.body().close();
            return "" + reply.statusCode();
        } catch (IOException e) {
            return e.toString();
        }
    }
}
