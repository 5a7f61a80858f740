package dev.wellspring.server.platform.openapi;

import dev.wellspring.server.platform.reply.ValueKind;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a handler's streamed values are. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Yields {
    ValueKind value();
}
