package dev.wellspring.server.platform.reply;

import java.util.Map;
import java.util.StringJoiner;

/** A request to this service. Only the web layer knows the prefix under which a caller reaches it. */
public record Link(String path, Map<String, String> query) {

    /** The relative URL. */
    public String under(String prefix) {
        StringJoiner url = new StringJoiner("&", prefix + path + "?", "");
        query.forEach((name, value) -> url.add(name + "=" + Replies.encode(value)));
        return url.toString();
    }
}
