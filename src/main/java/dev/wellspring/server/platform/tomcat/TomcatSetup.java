package dev.wellspring.server.platform.tomcat;

import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.MemoryPlan;
import java.util.Arrays;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.coyote.AbstractProtocol;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Tunes Tomcat for long streams and for URLs typed by hand. */
@Component
class TomcatSetup implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    /** The default of 8 kB halves the speed of a stream, and 128 kB still costs an eighth. */
    private static final int SOCKET_BUFFER = 1 << 18;

    /** Tomcat's default. Each read is a system call, so a larger buffer takes a long upload in sooner. */
    private static final int LEAST_READ_BUFFER = 1 << 13;

    /** Where memory is short, smaller buffers are better than fewer connections than this. */
    private static final int LEAST_CONNECTIONS = 512;

    private final Limits limits;

    TomcatSetup(Limits limits) {
        this.limits = limits;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.addConnectorCustomizers(this::tune);
        factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            Arrays.stream(host.getPipeline().getValves())
                    .filter(ErrorReportValve.class::isInstance)
                    .forEach(host.getPipeline()::removeValve);
            host.setErrorReportValveClass("");
            host.getPipeline().addValve(new ConnectionValve());
        });
    }

    private void tune(Connector connector) {
        long memory = MemoryPlan.ofThisProcess().socketBuffers();
        long buffer = Math.min(SOCKET_BUFFER, Long.highestOneBit(memory / LEAST_CONNECTIONS));
        connector.setProperty("socket.appWriteBufSize", Long.toString(buffer));
        long readBuffer = Math.max(LEAST_READ_BUFFER, buffer / 4);
        connector.setProperty("socket.appReadBufSize", Long.toString(readBuffer));
        // Each connection has its own buffers, so memory limits their number. Further connections are queued.
        AbstractProtocol<?> protocol = (AbstractProtocol<?>) connector.getProtocolHandler();
        protocol.setMaxConnections((int) Math.min(protocol.getMaxConnections(), memory / (buffer + readBuffer)));
        connector.setProperty("socket.directBuffer", "true");
        connector.setProperty("relaxedQueryChars", "\"<>[\\]^`{|}");
        connector.setProperty("relaxedPathChars", "\"<>[]^`{|}");
        connector.setEncodedReverseSolidusHandling("passthrough");
        // This also bounds each read and write, so it is what drops a stalled client.
        connector.setProperty(
                "connectionTimeout", Long.toString(limits.stallTimeout().toMillis()));
        // A body that is refused for its length is then never sent.
        connector.setProperty("continueResponseTiming", "onRead");
    }
}
