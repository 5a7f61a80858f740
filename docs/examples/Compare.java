import dev.wellspring.core.Wellspring;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Fits a law to observed service times, then compares a queue with one whose server is 10% faster. */
public class Compare {
    static final int RUNS = 100;
    static final int CUSTOMERS = 1000;
    static final double T_975 = 1.984; // Student's t for 99 degrees of freedom

    /** Lindley's recursion, for arrivals a minute apart on average. */
    static double meanWait(Wellspring run, String serviceLaw, double speed) {
        DoubleSupplier gap = run.substream("arrivals").variate("exponential(mean=1)");
        DoubleSupplier service = run.substream("service").variate(serviceLaw.replaceFirst("\\)$", ",method=table)"));
        double wait = 0;
        double total = 0;
        for (int i = 0; i < CUSTOMERS; i++) {
            total += wait;
            wait = Math.max(0, wait + service.getAsDouble() / speed - gap.getAsDouble());
        }
        return total / CUSTOMERS;
    }

    /** The spec of the best law, which comes first in the reply. Only this needs the service. */
    static String fit(String url, Path observed) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/v1/fits?column=minutes"))
                .POST(HttpRequest.BodyPublishers.ofFile(observed))
                .build();
        String reply = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
        return Pattern.compile("\"distribution\":\"([^\"]+)\"").matcher(reply).results().findFirst()
                .orElseThrow(() -> new IOException(reply))
                .group(1);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        String law = fit(args[0], Path.of(args[1]));
        System.out.println(law);
        Wellspring study = Wellspring.seeded(42);
        for (int shift : new int[] {RUNS, 0}) {
            double[] savings = IntStream.range(0, RUNS)
                    .mapToDouble(i -> meanWait(study.replication(i), law, 1) - meanWait(study.replication(i + shift), law, 1.1))
                    .toArray();
            double mean = Arrays.stream(savings).sum() / RUNS;
            double error = Math.sqrt(Arrays.stream(savings).map(x -> (x - mean) * (x - mean)).sum() / (RUNS - 1) / RUNS);
            System.out.printf(Locale.ROOT, "%s: %.4f +/- %.4f%n", shift == 0 ? "Common" : "Independent", mean, T_975 * error);
        }
    }
}
