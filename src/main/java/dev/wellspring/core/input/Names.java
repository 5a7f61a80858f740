package dev.wellspring.core.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;

/** The rule for names that users choose. */
public final class Names {
    private static final int LONGEST = 128;

    private Names() {}

    /** Returns the name in NFC, so that the two ways to type an accent give one name. */
    public static String check(String parameter, String text) {
        String name = Normalizer.normalize(text, Normalizer.Form.NFC);
        if (name.isEmpty()
                || name.codePointCount(0, name.length()) > LONGEST
                || name.equals(".")
                || name.equals("..")
                || name.codePoints()
                        .anyMatch(c ->
                                c == '/' || Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
            throw new BadInputException(
                    parameter,
                    BadInputException.quote(text) + " is not a name. A name has 1 to " + LONGEST
                            + " characters, no / or control character, and is not . or ..");
        }
        return name;
    }

    public static byte[] sha256(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
