package dev.wellspring.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.fail;

import dev.wellspring.core.address.Query;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import tools.jackson.databind.json.JsonMapper;

/** Calls a service on loopback. */
public record Client(int port, Map<String, String> headers) {
    public static final JsonMapper JSON = JsonMapper.shared();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Client(int port) {
        this(port, Map.of());
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public static String url(String path, Map<String, String> query) {
        return path + "?" + Query.format(query);
    }

    public String base() {
        return "http://127.0.0.1:" + port;
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(port, more);
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    /** In these bodies a single quote stands for a double one. */
    public Reply post(String path, String json) {
        return send("POST", path, json.replace('\'', '"').getBytes(UTF_8));
    }

    public Reply put(String path, String json) {
        return send("PUT", path, json.replace('\'', '"').getBytes(UTF_8));
    }

    public Reply send(String method, String path, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base() + path.replace("^", "%5E")))
                .timeout(Duration.ofMinutes(2))
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        try {
            return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sends a request line that HttpClient would refuse or tidy, and leaves the reply unread. */
    public Socket open(String requestLine, String... moreHeaders) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(20_000);
        String host = Arrays.stream(moreHeaders).anyMatch(header -> header.startsWith("Host:"))
                ? ""
                : "Host: 127.0.0.1:" + port + "\r\n";
        socket.getOutputStream()
                .write((requestLine + " HTTP/1.1\r\n" + host + "Connection: close\r\n"
                                + Arrays.stream(moreHeaders)
                                        .map(header -> header + "\r\n")
                                        .collect(Collectors.joining())
                                + "\r\n")
                        .getBytes(UTF_8));
        return socket;
    }

    public String raw(String requestLine, String... moreHeaders) throws IOException {
        try (Socket socket = open(requestLine, moreHeaders)) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    /** The value of the first metric whose line starts so; 0 if there is none. */
    public double metric(String start) {
        return get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .findFirst()
                .orElse(0);
    }

    /** Polls for up to a minute. */
    public static void await(String what, BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; i < 1200; i++) {
            if (condition.getAsBoolean()) {
                return;
            }
            Thread.sleep(50);
        }
        fail("Waited in vain until: " + what);
    }
}
