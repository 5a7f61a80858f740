package dev.wellspring.stats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parameters that break a test's approximations are not blamed on the generator. */
class ControlRunsTest {
    private static final Client CLIENT = RunningService.shared().client();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "batteries/nist-sts?count=1000&sequences=100",
                "batteries/nist-sts?count=100&sequences=2000",
                "crush-tests/run-of-bits?n=10000&s=32&repeats=100",
                "crush-tests/max-of-t?n=100000&d=1000&t=2&r=20",
                "crush-tests/permutation?n=10000&t=4&r=28",
                "crush-tests/sample-product?n=100000&t=2&r=24",
                "crush-tests/collision-over?n=100&d=16&t=2&repeats=5000",
                "crush-tests/gcd?n=500&s=6&repeats=300"
            })
    void aGoodGeneratorIsNotRejected(String request) {
        var replies = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> CLIENT.get("/v1/" + request + "&seed=" + seed).ok())
                .toList();
        assertThat(replies).noneMatch(reply -> reply.get("rejected").asBoolean());
        assertThat(replies.toString()).containsAnyOf("A sound generator fails this too", "the p-values have steps");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"batteries/nist-sts?count=50000&sequences=60", "crush-tests/birthday-spacings?n=50000&d=2^21&t=2"
            })
    void aBadOneStillIs(String request) {
        assertThat(CLIENT.get("/v1/" + request.replace("^", "%5E") + "&seed=1&generator=randu")
                        .ok()
                        .get("rejected")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void wordsThatBeginLikeUtf16AreStillWords() {
        byte[] body = CLIENT.get("/v1/bytes?seed=1&count=200000").bytes();
        body[0] = (byte) 0xFF;
        body[1] = (byte) 0xFE;
        assertThat(CLIENT.send("POST", "/v1/crush-tests/gap?n=2000&max=0.125", body)
                        .field("rejected"))
                .isEqualTo("false");
    }
}
