package dev.wellspring.core.spec;

import dev.wellspring.core.input.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a value was nested in a format such as JSON. It is checked against the declaration, so that flattening to text
 * never merges two values or splits one.
 *
 * @param elements how many scalars the value has
 * @param rows the length of each inner array; empty where there is none
 * @param compound the first element that is empty or has a separator of its own
 */
public record Shape(
        int elements, List<Integer> rows, @Nullable String compound) {

    public static final Shape SCALAR = new Shape(1, List.of(), null);

    public static boolean isCompound(String element) {
        return element.isBlank() || Spec.items(element, 2).size() > 1;
    }

    /** An array of one value stands for that value, as R's jsonlite writes it. A list may be one row or one column. */
    public void require(Parameter parameter) {
        String name = parameter.name();
        if (!parameter.isList()) {
            if (elements != 1 || !rows.isEmpty()) {
                throw new BadInputException(
                        name,
                        "takes one value, but is an array of " + Math.max(elements, rows.size())
                                + (rows.isEmpty() ? "." : " arrays."));
            }
        } else if (compound != null && parameter.type() != Parameter.Type.SPECS) {
            throw new BadInputException(
                    name,
                    "has the element " + BadInputException.quote(compound)
                            + ", which is not one number. The decimal mark is a point.");
        } else if (parameter.square() && !rows.isEmpty()) {
            requireSquare(name, rows);
        } else if (rows.size() > 1 && !rows.stream().allMatch(length -> length == 1)) {
            throw new BadInputException(
                    name, "is a list of numbers, but has " + rows.size() + " arrays in it. Send one flat array.");
        }
    }

    static void requireSquare(String name, List<Integer> rows) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i) != rows.size()) {
                throw new BadInputException(
                        name,
                        "must be a square matrix, but has " + rows.size() + (rows.size() == 1 ? " row" : " rows")
                                + ", and row " + (i + 1) + " has a length of " + rows.get(i) + ".");
            }
        }
    }
}
