package dev.wellspring.server.platform.settings;

import org.slf4j.LoggerFactory;

/**
 * Loads {@code jdk.incubator.vector} into a running JVM, through the JDK's internals. With an incubator module on its
 * command line, the JVM cannot use the linked classes of its AOT cache, which costs a third of the start. So the image
 * adds the module here, as the JDK adds its own for agents.
 */
public final class VectorModule {
    private VectorModule() {}

    /** Call before any generator is used. A failure is logged, and leaves the scalar path in use. */
    public static void load() {
        if ("off".equals(System.getProperty("wellspring.vector"))) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(VectorModule.class)
                    .warn("The vector module cannot be added, so the scalar path runs: {}", e.toString());
        }
    }
}
