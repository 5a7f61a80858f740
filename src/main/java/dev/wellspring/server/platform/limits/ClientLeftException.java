package dev.wellspring.server.platform.limits;

/** Ends work whose result nobody is waiting for. */
public final class ClientLeftException extends RuntimeException {
    public ClientLeftException() {
        super("The client has left", null, false, false);
    }
}
