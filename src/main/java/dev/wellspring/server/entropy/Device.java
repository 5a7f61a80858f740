package dev.wellspring.server.entropy;

import dev.wellspring.server.platform.settings.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A hardware generator or a file of random bytes. One thread does all reading, so a hung device hangs no request. */
final class Device implements Consumer<byte[]> {
    private static final Logger LOG = LoggerFactory.getLogger(Device.class);

    private final Path path;
    private final CheckedBytes checked;
    private final Duration timeout;
    private final ExecutorService reader =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(256), task -> {
                Thread thread = new Thread(task, "wellspring-device");
                thread.setDaemon(true);
                return thread;
            });

    /** Kept open, since closing a pipe would end its writer. */
    private @Nullable InputStream stream;

    Device(Path path, Path positions, Settings.DeviceSettings settings, MeterRegistry meters) {
        this.path = path;
        timeout = settings.timeout();
        OneTimeFile file = new OneTimeFile(path, positions);
        checked = new CheckedBytes(
                count -> Files.isRegularFile(path) ? file.take(count) : readStream(count),
                settings.minEntropy(),
                meters);
    }

    @Override
    public void accept(byte[] bytes) {
        FutureTask<byte[]> reading = new FutureTask<>(() -> checked.take(bytes.length));
        try {
            reader.execute(reading);
            System.arraycopy(reading.get(timeout.toMillis(), TimeUnit.MILLISECONDS), 0, bytes, 0, bytes.length);
        } catch (TimeoutException | RejectedExecutionException e) {
            reading.cancel(false);
            throw new EntropyException("The device gave too few bytes in " + timeout.toMillis() + " ms.", 1, e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof EntropyException refusal) {
                throw refusal;
            }
            LOG.warn("The device cannot be read: {}", String.valueOf(e.getCause()));
            throw new EntropyException("The device cannot be read; the service's log has the cause.", 0, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EntropyException("The service is stopping.", 0, e);
        }
    }

    private byte[] readStream(int count) throws IOException {
        InputStream open = stream == null ? Files.newInputStream(path) : stream;
        stream = null;
        try {
            byte[] bytes = new byte[count];
            new DataInputStream(open).readFully(bytes);
            stream = open;
            return bytes;
        } catch (IOException e) {
            open.close();
            throw e;
        }
    }
}
