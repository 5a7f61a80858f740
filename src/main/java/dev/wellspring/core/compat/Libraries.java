package dev.wellspring.core.compat;

import dev.wellspring.core.spec.Registry;
import java.util.List;

/** The registry of other libraries. */
public final class Libraries {
    public static final Registry<Library> ALL = new Registry<>(
            "library",
            List.of(
                    PythonRandom.LIBRARY,
                    NumPy.GENERATOR,
                    NumPy.LEGACY,
                    BaseR.LIBRARY,
                    JavaUtilRandom.LIBRARY,
                    Glibc.LIBRARY));

    private Libraries() {}
}
