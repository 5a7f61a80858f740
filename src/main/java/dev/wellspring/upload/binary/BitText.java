package dev.wellspring.upload.binary;

import dev.wellspring.data.BitStream;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.regex.Pattern;

/** The characters 0 and 1. */
public final class BitText implements BitFormat {
    private static final int JUDGED = 64;
    private static final Pattern RUN = Pattern.compile("[01]{8}");

    /** Judged by its start, so that a stray character later on is reported. A list of the numbers 0 and 1 counts too. */
    public static boolean couldBe(Content content) {
        return content.start().chars().limit(JUDGED).allMatch(c -> c == '0' || c == '1' || isSeparator((char) c));
    }

    private static boolean isSeparator(char c) {
        return Decoding.isBlank(c) || c == ',';
    }

    @Override
    public String id() {
        return "bits";
    }

    @Override
    public boolean recognises(Content content) {
        return couldBe(content)
                && content.start().length() >= JUDGED
                && RUN.matcher(content.start().strip()).lookingAt();
    }

    @Override
    public ByteOrder order(Content content) {
        return ByteOrder.BIG_ENDIAN;
    }

    @Override
    public BitStream bits(Content content, ReadOptions options) throws IOException {
        return new TextBits(content, options, "bits") {
            @Override
            void take(char c) {
                if (c == '0' || c == '1') {
                    put(c - '0', 1);
                } else if (!isSeparator(c)) {
                    throw stray(c);
                }
            }
        };
    }
}
