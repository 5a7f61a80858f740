package dev.wellspring.core.input;

import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads numbers strictly: nothing is rounded, wrapped or guessed. */
public final class Numerals {
    public static final String PLUS_HINT = "In a URL a + means a space; write it as %2B.";

    /** The limit on an integer's size. It is ample for any position in a generator with named substreams. */
    private static final int MAX_BITS = 4096;

    private static final int MAX_LENGTH = 1300;
    private static final Pattern TERM = Pattern.compile("\\s*([+-]?)\\s*(\\d+)(?:\\s*(\\^|[eE]\\+?)\\s*(\\d+))?\\s*");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

    private Numerals() {}

    /** An integer such as {@code 42}, {@code 2^31-1} or {@code 1e6}. */
    public static BigInteger integer(String name, String text) {
        if (!text.isEmpty() && text.length() < 19 && allDigits(text)) {
            return BigInteger.valueOf(Long.parseLong(text));
        }
        if (text.length() > MAX_LENGTH) {
            throw tooLarge(name);
        }
        BigInteger sum = ZERO;
        Matcher term = TERM.matcher(text);
        int at = 0;
        do {
            if (!term.region(at, text.length()).lookingAt()
                    || (at > 0 && term.group(1).isEmpty())) {
                throw malformed(name, text, "an integer such as 42, 10^5 or 2^31-1");
            }
            BigInteger value = magnitude(name, term);
            sum = term.group(1).equals("-") ? sum.subtract(value) : sum.add(value);
            at = term.end();
        } while (at < text.length());
        return sum;
    }

    /** A finite number in decimal form, or an integer in any form that {@link #integer} reads. */
    public static double real(String name, String text) {
        String trimmed = text.strip();
        double value;
        if (isDecimal(trimmed)) {
            value = Double.parseDouble(trimmed);
        } else if (trimmed.contains("^")) {
            value = integer(name, trimmed).doubleValue();
        } else {
            throw malformed(name, text, "a finite number such as 2, 0.5 or 1e-3");
        }
        if (!Double.isFinite(value)) {
            throw new BadInputException(name, BadInputException.quote(text) + " is too large for a double.");
        }
        return value;
    }

    public static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    public static boolean allDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** A number for a message: whole numbers have no fraction. */
    public static String show(double value) {
        return value == Math.rint(value) && Math.abs(value) <= 0x1p53
                ? Long.toString((long) value)
                : Double.toString(value).replace(".0E", "e").replace('E', 'e');
    }

    /** An integer for a message: those at or just below a large power of two are written as such. */
    public static String show(BigInteger value) {
        if (value.bitLength() > 24 && value.signum() > 0) {
            if (value.bitCount() == 1) {
                return "2^" + value.getLowestSetBit();
            }
            if (value.bitCount() == value.bitLength()) {
                return "2^" + value.bitLength() + "-1";
            }
        }
        return value.toString();
    }

    public static String join(List<BigInteger> values, String separator) {
        return values.stream().map(BigInteger::toString).collect(Collectors.joining(separator));
    }

    private static BigInteger magnitude(String name, Matcher term) {
        BigInteger first = new BigInteger(term.group(2));
        if (term.group(3) == null) {
            return first;
        }
        boolean power = term.group(3).equals("^");
        BigInteger base = power ? first : TEN;
        BigInteger exponent = new BigInteger(term.group(4));
        if (exponent.bitLength() > 13 || (base.bitLength() - 1L) * exponent.intValue() > MAX_BITS) {
            throw tooLarge(name);
        }
        BigInteger value = base.pow(exponent.intValue());
        return power ? value : first.multiply(value);
    }

    private static BadInputException tooLarge(String name) {
        return new BadInputException(name, "is too large; integers may have about " + MAX_BITS + " bits.");
    }

    private static BadInputException malformed(String name, String text, String wanted) {
        return new BadInputException(
                name,
                BadInputException.quote(text) + " is not " + wanted + "."
                        + (text.strip().contains(" ") ? " " + PLUS_HINT : ""));
    }
}
