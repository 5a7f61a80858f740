/** Wellspring's generators and distributions, with the same values as the service. It needs only the JDK. */
module dev.wellspring.core {
    requires static org.jspecify;

    exports dev.wellspring.core;
}
