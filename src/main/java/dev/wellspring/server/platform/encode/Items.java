package dev.wellspring.server.platform.encode;

import dev.wellspring.core.input.Numerals;

/** The caller's own JSON values, as each text format shows them. */
final class Items {

    private Items() {}

    static String render(String json, Format format) {
        if (format == Format.JSON || Numerals.isDecimal(json)) {
            return json;
        }
        String text = json.startsWith("\"") ? Envelope.JSON.readValue(json, String.class) : json;
        if (format == Format.TEXT) {
            // Left as JSON where it would otherwise break the line.
            return text.chars().anyMatch(Character::isISOControl) ? json : text;
        }
        return Csv.quote(text);
    }
}
