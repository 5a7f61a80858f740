package dev.wellspring.server.entropy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.wellspring.support.Client;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** RANDOM.ORG's generateBlobs, release 4, on loopback. Its "random" bytes count upwards, so that their order can be checked. */
final class RandomOrgMock implements AutoCloseable {
    final List<Long> calls = new CopyOnWriteArrayList<>();
    volatile long bitsLeft = 250_000;
    volatile int requestsLeft = 1000;
    volatile int advisoryDelay;
    volatile String brokenReply;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private int next;

    RandomOrgMock() throws IOException {
        server.createContext("/json-rpc/4/invoke", this::answer);
        server.start();
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/json-rpc/4/invoke");
    }

    private void answer(HttpExchange exchange) throws IOException {
        calls.add(System.nanoTime());
        JsonNode request = Client.JSON.readTree(exchange.getRequestBody());
        byte[] reply = (brokenReply != null
                        ? brokenReply
                        : ("{'jsonrpc':'2.0','id':" + request.get("id") + "," + outcome(request) + "}")
                                .replace('\'', '"'))
                .getBytes(UTF_8);
        exchange.sendResponseHeaders(200, reply.length);
        exchange.getResponseBody().write(reply);
        exchange.close();
    }

    private synchronized String outcome(JsonNode request) {
        int bits = request.at("/params/size").asInt();
        if (!request.get("method").asString().equals("generateBlobs")
                || request.at("/params/n").asInt() != 1
                || bits % 8 != 0
                || bits < 1
                || bits > 1_048_576) {
            return "'error':{'code':-32602,'message':'Invalid params'}";
        }
        if (!request.at("/params/apiKey").asString().equals("test-key")) {
            return "'error':{'code':400,'message':'No such key: "
                    + request.at("/params/apiKey").asString() + "'}";
        }
        if (requestsLeft == 0 || bits > bitsLeft) {
            return requestsLeft == 0
                    ? "'error':{'code':402,'message':'Too few requests','data':[1,0]}"
                    : "'error':{'code':403,'message':'Too few bits','data':[" + bits + "," + bitsLeft + "]}";
        }
        byte[] blob = new byte[bits / 8];
        IntStream.range(0, blob.length).forEach(i -> blob[i] = (byte) (next++ % 251));
        bitsLeft = bitsLeft - bits;
        requestsLeft = requestsLeft - 1;
        return "'result':{'random':{'data':['" + Base64.getEncoder().encodeToString(blob) + "']},'bitsUsed':" + bits
                + ",'bitsLeft':" + bitsLeft + ",'requestsLeft':" + requestsLeft + ",'advisoryDelay':" + advisoryDelay
                + "}";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
