package dev.wellspring.server.platform.tomcat;

import java.util.Objects;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.util.ReflectionUtils;

/** Over HTTP/2 a client leaves by resetting its stream. Tomcat's public API shows that only to a write. */
final class Http2Streams {

    private Http2Streams() {}

    /** False where this Tomcat's internals are not the expected ones; {@code ProxyTest} then fails. */
    static boolean isClosed(org.apache.coyote.Request request) {
        DirectFieldAccessor fields = new DirectFieldAccessor(request);
        Object stream = fields.isReadableProperty("hook.stream") ? fields.getPropertyValue("hook.stream") : null;
        java.lang.reflect.Method canWrite =
                stream == null ? null : ReflectionUtils.findMethod(stream.getClass(), "canWrite");
        return canWrite != null
                && canWrite.trySetAccessible()
                && Objects.equals(ReflectionUtils.invokeMethod(canWrite, stream), false);
    }
}
