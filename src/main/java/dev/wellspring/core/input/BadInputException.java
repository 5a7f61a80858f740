package dev.wellspring.core.input;

/** Input that the caller can correct. The message names the parameter, the fault and what is allowed. */
public class BadInputException extends RuntimeException {
    private static final int LONGEST_QUOTE = 80;

    private final String parameter;
    private final String fault;

    public BadInputException(String parameter, String fault) {
        super(parameter + ": " + fault, null, false, false);
        this.parameter = parameter;
        this.fault = fault;
    }

    public String parameter() {
        return parameter;
    }

    /** The message without the parameter's name. */
    public String fault() {
        return fault;
    }

    /** Returns this error attributed to {@code outer}, the parameter whose value contained the faulty one. */
    public BadInputException inside(String outer) {
        return outer.equals(parameter) ? this : new BadInputException(outer, parameter + " " + fault);
    }

    /** A user's text, short enough for a message. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
