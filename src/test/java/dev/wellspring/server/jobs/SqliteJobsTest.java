package dev.wellspring.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.support.RunningService;
import dev.wellspring.support.Sql;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqliteJobsTest extends JobsContract {
    @Override
    String freshDatabase() {
        return Sql.sqlite(RunningService.scratchFolder());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{}|battery",
                "{'battery':'crush','integral':{}}|only one",
                "{'battery':'crsh'}|crush",
                "{'battery':'crush','only':[97]}|only",
                "{'battery':'crush','sequences':2}|sequences",
                "{'battery':'crush','generator':'os-entropy'}|replayed",
                "{'battery':'basic','variate':'nromal'}|normal",
                "{'battery':'nist-sts','antithetic':true}|antithetic",
                "{'integral':'x'}|JSON object",
                "{'integral':{'integrand':'x'}}|bounds",
                "{'integral':{'integrand':'y','bounds':[{'variable':'x','min':0,'max':1}]}}|y",
                "{'integral':{'seed':1,'integrand':'x','bounds':[{'variable':'x','min':0,'max':1}]}}|beside"
            })
    void aJobThatCannotRunIsRefusedAtOnce(String body, String word) {
        RunningService.shared().client().post("/v1/jobs", body).isProblem(400, word);
    }

    @Test
    void theTimeLeftFollowsThePaceOfFinishedParts() {
        Instant now = Instant.EPOCH;
        List<Job.Part> parts = List.of(
                new Job.Part(1, null, 10.0),
                new Job.Part(2, now.minusSeconds(5), null),
                new Job.Part(1, now.minusSeconds(15), null),
                new Job.Part(3, null, null));
        assertThat(Job.secondsLeft(parts, now)).isEqualTo(Math.ceil((15 + 0 + 30) / 2.0));
        assertThat(Job.secondsLeft(parts.subList(1, 4), now)).isNull();
    }
}
