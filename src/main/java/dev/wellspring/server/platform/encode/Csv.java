package dev.wellspring.server.platform.encode;

/** Text as a CSV cell. RFC 4180. */
public final class Csv {

    /** A spreadsheet runs a cell that starts with one of these as a formula. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Csv() {}

    public static String quote(String text) {
        String guard = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" : "";
        return "\"" + guard + text.replace("\"", "\"\"") + "\"";
    }
}
