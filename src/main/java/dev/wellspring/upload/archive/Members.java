package dev.wellspring.upload.archive;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.Choices;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles which file of an archive to read, or asks. */
final class Members {
    private Members() {}

    /** False for what macOS and Windows add to an archive unasked. */
    static boolean isData(String path) {
        String name = lastPart(path);
        return !name.isEmpty() && !name.startsWith(".") && !path.startsWith("__MACOSX/") && !name.equals("Thumbs.db");
    }

    static String choose(List<String> paths, @Nullable String wanted) {
        if (paths.isEmpty()) {
            throw new BadInputException("body", "is an archive with no file in it.");
        }
        if (paths.size() == 1 && wanted == null) {
            return paths.get(0);
        }
        List<String> matches = paths.stream()
                .filter(path -> path.equals(wanted + ".npy") || lastPart(path).equals(wanted))
                .toList();
        if (wanted != null && (paths.contains(wanted) || matches.size() == 1)) {
            return paths.contains(wanted) ? wanted : matches.get(0);
        }
        int position = Choices.position(wanted);
        if (position >= 1 && position <= paths.size()) {
            return paths.get(position - 1);
        }
        throw new UnsettledInputException(
                "file",
                "must name one of the archive's files, " + Choices.list(paths) + ", or give its position.",
                paths.stream()
                        .limit(16)
                        .map(path -> Offer.of("file", path, "Read the file " + BadInputException.quote(path) + "."))
                        .toList());
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
