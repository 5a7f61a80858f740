package dev.wellspring.server.platform.reply;

/** The kinds of reply that hold values. Each is a schema: its head's fields, its tail's, and an array. */
public enum ValueKind {
    REALS,
    INTEGERS,
    RAW_OUTPUTS,
    VECTORS,
    INTEGER_VECTORS,
    ITEMS,
    DRAW,
    BATCH,
    POINTS,
    LIBRARY_REALS,
    LIBRARY_INTEGERS;

    public Class<? extends Record> head() {
        return switch (this) {
            case DRAW -> ReplyHeaders.OfDraw.class;
            case BATCH -> ReplyHeaders.OfBatch.class;
            case POINTS -> ReplyHeaders.OfPoints.class;
            case LIBRARY_REALS, LIBRARY_INTEGERS -> ReplyHeaders.OfLibrary.class;
            default -> ReplyHeaders.OfAddress.class;
        };
    }
}
