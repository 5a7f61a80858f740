package dev.wellspring.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** API keys, rates, and other sites' pages. */
@Tag("long")
class AccessTest {
    private static RunningService service;
    private static Client anonymous;

    @BeforeAll
    static void start() {
        service = new RunningService(
                "wellspring.api-keys.lab=key-one,key-two",
                "wellspring.api-keys.course=key-three",
                "wellspring.api-keys.hasty=key-four",
                "wellspring.limits.requests-per-second=40",
                "management.endpoints.web.base-path=/manage",
                "wellspring.cors-origins=https://notebook.example");
        anonymous = service.client();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void everyRouteAndTheMetricsNeedAKey() {
        for (String path : List.of(
                "/v1/uniforms",
                "/v1/limits",
                "/v1/streams",
                "/v1/unknown",
                "/%761/uniforms",
                "/manage/prometheus",
                "/manage",
                "/unknown")) {
            anonymous.get(path).isProblem(401, "X-API-Key");
            anonymous.with("X-API-Key", "wrong").get(path).isProblem(401);
        }
        for (String path : List.of(
                "/manage/health",
                "/manage/health/liveness",
                "/v3/api-docs",
                "/swagger-ui/index.html",
                "/workbench/api.js",
                "/")) {
            assertThat(anonymous.get(path).status()).as(path).isEqualTo(200);
        }
        assertThat(anonymous
                        .with("Authorization", "Bearer key-one")
                        .get("/manage/prometheus")
                        .status())
                .isEqualTo(200);
        assertThat(anonymous
                        .with("X-API-Key", "key-one")
                        .get("/v1/uniforms?seed=1")
                        .header("Cache-Control"))
                .startsWith("private");
    }

    @Test
    void ownersSeeOnlyTheirOwnStreams() {
        Client lab = anonymous.with("X-API-Key", "key-one");
        Client course = anonymous.with("X-API-Key", "key-three");
        lab.put("/v1/streams/secret", "{'seed':1}").ok();
        assertThat(anonymous
                        .with("X-API-Key", "key-two")
                        .get("/v1/streams/secret")
                        .field("seed"))
                .isEqualTo("1");
        assertThat(course.get("/v1/streams").ok().get("streams").size()).isZero();
        assertThat(course.get("/v1/streams/secrte").text()).doesNotContain("secret");
        course.post("/v1/streams/secret/substreams/a/draws", "").isProblem(404);
        course.send("DELETE", "/v1/streams/secret", null).isProblem(404);
        assertThat(course.put("/v1/streams/secret", "{'seed':2}").status()).isEqualTo(201);
    }

    @Test
    void eachKeyHasItsOwnRate() {
        Client hasty = anonymous.with("X-API-Key", "key-four");
        Reply refused = Stream.generate(() -> hasty.get("/v1/limits"))
                .limit(5000)
                .filter(reply -> reply.status() != 200)
                .findFirst()
                .orElseThrow();
        refused.isProblem(429, "40");
        assertThat(refused.header("Retry-After")).isEqualTo("1");
        anonymous.with("X-API-Key", "key-two").get("/v1/limits").ok();
    }

    @Test
    void aListedOriginMayCall() {
        Client page = anonymous.with("Origin", "https://notebook.example").with("Sec-Fetch-Site", "cross-site");
        Reply preflight = page.with("Access-Control-Request-Method", "PUT")
                .with("Access-Control-Request-Headers", "x-api-key")
                .send("OPTIONS", "/v1/streams/a", null);
        assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo("https://notebook.example");
        assertThat(page.with("X-API-Key", "key-two").get("/v1/uniforms").header("Access-Control-Allow-Origin"))
                .isEqualTo("https://notebook.example");
    }

    @Test
    void anotherSitesPageCannotChangeStoredState() throws IOException {
        Client open = RunningService.shared().client();
        String draws = "/v1/streams/guarded/substreams/a/draws";
        open.with("Origin", open.base())
                .put("/v1/streams/guarded", "{'seed':1}")
                .ok();
        open.with("Origin", "https://other.example")
                .with("Content-Type", "text/plain")
                .post(draws, "{}")
                .isProblem(403, "cors-origins");
        open.with("Origin", "null").post(draws, "{}").isProblem(403);
        open.with("Sec-Fetch-Site", "same-site")
                .with("Sec-Fetch-Dest", "document")
                .post(draws, "{}")
                .isProblem(403);
        open.with("Sec-Fetch-Site", "cross-site")
                .with("Sec-Fetch-Dest", "image")
                .get("/v1/bytes?generator=device")
                .isProblem(403);
        open.with("Referer", "http://other.example/")
                .get("/v1/bytes?generator=device")
                .isProblem(403);
        for (String path : List.of(draws, draws.replace("streams", "%73treams"))) {
            assertThat(open.raw(
                            "POST " + path,
                            "Host: rebound.example:8080",
                            "Origin: http://rebound.example:8080",
                            "Sec-Fetch-Site: same-origin"))
                    .startsWith("HTTP/1.1 403");
        }
        assertThat(open.post(draws, "{}").field("offset")).isEqualTo("0");
        open.with("Sec-Fetch-Site", "cross-site")
                .with("Sec-Fetch-Dest", "document")
                .get("/v1/uniforms")
                .ok();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sec-Fetch-Site: same-origin",
                "User-Agent: Mozilla/5.0 (X11; Linux x86_64)",
                "Accept-Language: en",
                "Referer: http://rebound.example/"
            })
    void withoutKeysAReboundPageReadsNothing(String sign) throws IOException {
        Client open = RunningService.shared().client();
        for (String path :
                List.of("/v1/streams", "/v1/bytes?generator=os-entropy&count=1", "/actuator/prometheus", "/")) {
            assertThat(open.raw("GET " + path, "Host: rebound.example", "X-Forwarded-Host: localhost", sign))
                    .startsWith("HTTP/1.1 403")
                    .contains("allowed-hosts");
        }
    }

    @Test
    void programsMaySendAnyHostUnlessOnlyListedOnesAreAllowed() throws IOException {
        assertThat(RunningService.shared()
                        .client()
                        .raw(
                                "GET /v1/streams",
                                "Host: wellspring.internal",
                                "User-Agent: node",
                                "Accept-Language: *",
                                "Sec-Fetch-Mode: cors"))
                .startsWith("HTTP/1.1 200");
        try (RunningService strict =
                new RunningService("wellspring.allowed-hosts=RNG.example", "wellspring.listed-hosts-only=true")) {
            assertThat(strict.client().raw("GET /v1/streams", "Host: wellspring.internal"))
                    .startsWith("HTTP/1.1 403");
            for (String host : List.of("rng.example:8443", "localhost", "[::1]:8080", "10.0.0.7")) {
                assertThat(strict.client().raw("GET /v1/streams", "Host: " + host, "Sec-Fetch-Site: same-origin"))
                        .startsWith("HTTP/1.1 200");
            }
        }
    }
}
