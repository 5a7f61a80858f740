package dev.wellspring.stats.battery.auto;

import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.data.Table;
import java.util.List;

/** The tests that suit an upload, with an account of how it was read. */
record Subject(Suite suite, Reading reading, List<String> warnings) {
    Subject(Suite suite, Dataset dataset) {
        this(suite, dataset.reading(), dataset.warnings());
    }

    Subject(Suite suite, Table table, String description) {
        this(suite, table.reading().with(Reading.DESCRIPTION, description), table.warnings());
    }
}
