package dev.wellspring.core.address;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Names;
import dev.wellspring.core.input.Numerals;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;

/** A substream as the caller wrote it, and its index. A name's index depends on that name alone. */
public record Substream(String label, BigInteger index, boolean named) {
    public static final Substream FIRST = new Substream("0", ZERO, false);

    /** The upper bound on the indices of named substreams, which start at 2^62. */
    public static final BigInteger NAME_SPACE = ONE.shiftLeft(63);

    /** Also matches 1e+05 after a URL has turned its plus into a space. */
    private static final Pattern NUMBER_LIKE =
            Pattern.compile("\\s*+[+-]?(?:\\d++[.,]?+\\d*+|\\.\\d++)(?:[eE][+ -]?\\d++)?\\s*+");

    private static final Pattern POWER = Pattern.compile("\\d++\\^\\d++(?:[+-]\\d++)?");

    public static Substream parse(String text) {
        if (!text.isEmpty() && (Numerals.allDigits(text) || POWER.matcher(text).matches())) {
            BigInteger index = Numerals.integer("substream", text);
            if (index.signum() >= 0) {
                return new Substream(index.toString(), index, false);
            }
        }
        if (NUMBER_LIKE.matcher(text).matches() || POWER.matcher(text).matches()) {
            throw new BadInputException(
                    "substream",
                    BadInputException.quote(text)
                            + " looks like a number but is no index. Write an index in plain digits, or use a name.");
        }
        String name = Names.check("substream", text);
        long hash = ByteBuffer.wrap(Names.sha256(name)).getLong();
        return new Substream(name, BigInteger.valueOf(1L << 62 | hash & (1L << 62) - 1), true);
    }
}
