package dev.wellspring.core.spec;

import dev.wellspring.core.input.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A name with arguments, such as {@code lcg(a=17,c=43,m=100)}. Values may hold brackets of their own. */
public record Spec(String name, Map<String, String> arguments) {

    /** Reads the value of {@code parameter}. Case and the spaces round names and values do not matter. */
    public static Spec parse(String parameter, String text) {
        String spec = text.strip().toLowerCase(Locale.ROOT);
        int open = spec.indexOf('(');
        if (open < 0) {
            return new Spec(withoutSpaces(spec), Map.of());
        }
        if (!spec.endsWith(")")) {
            throw malformed(parameter, text, "does not end with ')'");
        }
        Map<String, String> arguments = new LinkedHashMap<>();
        String inside = spec.substring(open + 1, spec.length() - 1);
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= inside.length() && !inside.isBlank() && depth >= 0; i++) {
            char c = i < inside.length() ? inside.charAt(i) : ',';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                add(parameter, inside.substring(start, i), arguments);
                start = i + 1;
            }
        }
        if (depth != 0) {
            throw malformed(parameter, text, "has unbalanced brackets");
        }
        return new Spec(withoutSpaces(spec.substring(0, open)), arguments);
    }

    /** Parts a list at the commas, colons and semicolons that are in no brackets, into at most {@code most} items. */
    public static List<String> items(String list, int most) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int i = 0, depth = 0; i < list.length() && items.size() < most - 1; i++) {
            char c = list.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth <= 0 && (c == ',' || c == ':' || c == ';')) {
                items.add(list.substring(start, i));
                start = i + 1;
            }
        }
        items.add(list.substring(start));
        return items;
    }

    /** Builds an object from the arguments. Any error is attributed to {@code parameter}, which held this spec. */
    public <T> T build(String parameter, List<Parameter> declared, Function<Arguments, T> builder) {
        try {
            return builder.apply(new Arguments(arguments, declared));
        } catch (BadInputException e) {
            throw e.inside(parameter);
        }
    }

    @Override
    public String toString() {
        return arguments.isEmpty()
                ? name
                : arguments.entrySet().stream()
                        .map(argument -> argument.getKey() + "=" + argument.getValue())
                        .collect(Collectors.joining(",", name + "(", ")"));
    }

    private static void add(String parameter, String argument, Map<String, String> arguments) {
        int equals = argument.indexOf('=');
        if (equals < 0) {
            throw malformed(parameter, argument, "is not of the form name=value, and a list has colons");
        }
        String key = withoutSpaces(argument.substring(0, equals));
        if (arguments.put(key, argument.substring(equals + 1).strip()) != null) {
            throw new BadInputException(parameter, BadInputException.quote(key) + " is given twice.");
        }
    }

    private static String withoutSpaces(String name) {
        return name.replace(" ", "");
    }

    private static BadInputException malformed(String parameter, String text, String fault) {
        return new BadInputException(
                parameter,
                BadInputException.quote(text) + " " + fault + ". A spec looks like name(key=value,list=1:2:3).");
    }

    /** A list as a spec holds it. A matrix keeps the semicolons between its rows. */
    public static String withColons(String list) {
        StringBuilder text = new StringBuilder(list);
        for (int i = 0, depth = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            text.setCharAt(i, c == ',' && depth == 0 ? ':' : c);
        }
        return text.toString();
    }
}
