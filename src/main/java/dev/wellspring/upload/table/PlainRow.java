package dev.wellspring.upload.table;

import java.util.stream.IntStream;

/** A row as ranges of a reader's buffer, so that no string is made for a cell. It is reused, and holds until the next read. */
public final class PlainRow {
    private final int[] starts;
    private final int[] ends;
    private byte[] bytes = {};
    private int count;
    private long line;

    PlainRow(int capacity) {
        starts = new int[capacity];
        ends = new int[capacity];
    }

    public void begin(byte[] buffer, long number) {
        bytes = buffer;
        line = number;
        count = 0;
    }

    /** False if there are more cells than the table has. */
    public boolean add(int from, int to) {
        if (count == starts.length) {
            return false;
        }
        starts[count] = from;
        ends[count++] = to;
        return true;
    }

    int count() {
        return count;
    }

    long line() {
        return line;
    }

    int length(int column) {
        return ends[column] - starts[column];
    }

    /** 0 for an empty cell. */
    int firstByte(int column) {
        return ends[column] == starts[column] ? 0 : bytes[starts[column]];
    }

    void give(int column, CellSink sink) {
        sink.accept(bytes, starts[column], ends[column], line);
    }

    String cell(int column) {
        return CellSink.text(bytes, starts[column], ends[column]);
    }

    Row toRow() {
        return Row.of(line, 0, IntStream.range(0, count).mapToObj(this::cell).toList());
    }
}
