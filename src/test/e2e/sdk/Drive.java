import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.BatteriesApi;
import org.openapitools.client.api.JobsApi;
import org.openapitools.client.api.StreamsApi;
import org.openapitools.client.api.TestsApi;
import org.openapitools.client.api.ValuesApi;
import org.openapitools.client.api.VariatesApi;
import org.openapitools.client.model.Data;
import org.openapitools.client.model.DrawBody;
import org.openapitools.client.model.JobBody;
import org.openapitools.client.model.StreamBody;
import org.openapitools.client.model.Timestamps;

/** Calls the service through the generated Java client, and prints a line for each call. */
class Drive {
    public static void main(String[] args) throws Exception {
        ApiClient client = new ApiClient().setBasePath(args[0]);
        ValuesApi values = new ValuesApi(client);
        var uniforms = values.uniforms().seed("9007199254740993").execute();
        System.out.println(uniforms.getSeed() + "\n" + uniforms.getValues().get(0));
        var gamma = new VariatesApi(client).gamma(2.0).scale(1.0).seed("42").execute();
        System.out.println(gamma.getValues().get(0));
        var bytes = values.rawBytes().seed("42").count(1024L).execute();
        System.out.println(HexFormat.of().formatHex(Files.readAllBytes(bytes.toPath())));

        StreamsApi streams = new StreamsApi(client);
        streams.putStream("java").streamBody(new StreamBody().seed("42")).execute();
        var body = new DrawBody().count(3L).distribution("exponential(rate=2)");
        var draw = streams.draw("java", "arrivals").idempotencyKey("first").drawBody(body).execute();
        System.out.println(draw.getValues().get(0));

        var data = new Data().values(List.of(0.44, 0.81, 0.14, 0.05, 0.93));
        System.out.println(new TestsApi(client).testKolmogorovSmirnovOnData(data).execute().getStatistic());
        var jobs = new JobsApi(client);
        var job = jobs.submitJob(new JobBody().battery("basic").seed("42")).execute();
        while (job.getFinishedAt() == null) {
            job = jobs.getJob(job.getId()).execute();
        }
        var direct = new BatteriesApi(client).basic().seed("42").execute();
        System.out.println(direct.getConclusion().equals(job.getResult().getConclusion()) ? direct.getRejected() : job);
        try {
            values.uniforms().generator("minstd").seed("0").execute();
        } catch (ApiException e) {
            System.out.println(e.getResponseBody());
        }

        var tests = new TestsApi(client);
        var batteries = new BatteriesApi(client);
        var times = DoubleStream.iterate(1741000000, time -> time + 977).limit(200).boxed().toList();
        System.out.printf(
                Locale.ROOT,
                "%d %.3f %d %d %d %d%n",
                tests.read(data).execute().getN(),
                tests.estimate(data).execute().getMean(),
                batteries.doubling().generator("mt19937").seed("1").execute().getLooks().size(),
                batteries.auto().seed("1").execute().getFindings().size(),
                tests.entropy().seed("1").execute().getEstimators().size(),
                tests.arrivals(new Timestamps().values(times)).execute().getRates().size());
    }
}
