package dev.wellspring.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;

class ReadingTest {
    @Test
    void aFactIsAddedToACopy() {
        Reading text = Reading.of("text");
        Reading more = text.with(Reading.COLUMN, "wait").with(Reading.SHEET, null);
        assertThat(text.get(Reading.COLUMN)).isEmpty();
        assertThat(more.fields()).containsExactly(entry("format", "text"), entry("column", "wait"));
    }
}
