package dev.wellspring.server.platform.http;

import dev.wellspring.server.platform.reply.Link;
import org.springframework.boot.jackson.JacksonComponent;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Writes a link, with the path prefix that a proxy gave the current request. */
@JacksonComponent
class LinkSerializer extends ValueSerializer<Link> {

    @Override
    public void serialize(Link link, JsonGenerator json, SerializationContext context) {
        json.writeString(Urls.of(link, Urls.current()));
    }
}
