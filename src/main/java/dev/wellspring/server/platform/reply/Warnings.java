package dev.wellspring.server.platform.reply;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Substream;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Variate;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the warnings for a request for values. */
public final class Warnings {
    private static final Pattern RANGE = Pattern.compile("[\\[(]?\\d+(?:\\s*(?:-|–|\\.{2,3}|:|,|to)\\s*\\d+)+[\\])]?");

    private Warnings() {}

    /** Null where there are none, so that the reply leaves the field out. */
    public static @Nullable List<String> of(Address address, @Nullable Variate variate) {
        List<String> warnings = new ArrayList<>(about(address));
        if (variate != null && address.antithetic() && !variate.method().isMonotone()) {
            boolean invertible = variate.family().methods().stream().anyMatch(Method::isInversion);
            warnings.add("With method=" + variate.method().name()
                    + " a value is not monotone in its uniforms, so antithetic values need not oppose the plain ones."
                    + (invertible ? " Use method=inversion." : ""));
        }
        return warnings.isEmpty() ? null : warnings;
    }

    public static List<String> about(Address address) {
        List<String> warnings = new ArrayList<>();
        Substream substream = address.substreamOrFirst();
        if (substream.named() && RANGE.matcher(substream.label()).matches()) {
            warnings.add("The substream " + BadInputException.quote(substream.label())
                    + " is one name, and not a range or a list. For several substreams, use a batch with substreams.");
        }
        if (address.algorithm().hasBinaryModulus()
                && (isBinary(address.spacing()) || isBinary(address.replicationSpacing()))) {
            warnings.add("On " + address.id()
                    + ", segments that lie a multiple of a power of two apart share low bits of the state, and are correlated."
                    + " Use an odd spacing, or the default.");
        }
        return warnings;
    }

    private static boolean isBinary(@Nullable BigInteger spacing) {
        return spacing != null && spacing.getLowestSetBit() >= Math.max(1, Math.min(16, spacing.bitLength() - 1));
    }
}
