package dev.wellspring.upload.printed;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Decoding;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;

/** Reads lists in brackets, to any length. A list in a list is a row, and a name before a bracket only wraps it. */
final class BracketScanner {
    private static final int MAX_DEPTH = 32;
    private static final int LONGEST_WORD = 400;
    private static final String OPEN = "([{";
    private static final String CLOSE = ")]}";

    /** One open bracket. */
    private static final class Level {
        private final char closer;
        private final boolean wrapper;

        private boolean afterItem;
        private boolean commas;
        private boolean spaces;

        Level(char closer, boolean wrapper) {
            this.closer = closer;
            this.wrapper = wrapper;
        }
    }

    private final Reader text;
    private final int column;
    private final Dataset dataset;
    private final Deque<Level> levels = new ArrayDeque<>();
    private final StringBuilder word = new StringBuilder();
    private long line;

    /** The depth at which a keyword such as dtype= began; what follows it there is no value. */
    private int keywordDepth;

    /** The position in its row of the latest value. */
    private long position;

    /** {@code column} is a position from 0 in each row, or -1 for all. */
    BracketScanner(Reader text, long line, int column, Dataset dataset) {
        this.text = text;
        this.line = line;
        this.column = column;
        this.dataset = dataset;
    }

    void read() throws IOException {
        for (int c = text.read(); c >= 0; c = text.read()) {
            take((char) c);
            line += c == '\n' ? 1 : 0;
        }
        endWord();
        if (!levels.isEmpty()) {
            throw fault("ends inside a bracket, so the list is cut short.");
        }
    }

    private void take(char c) {
        if (OPEN.indexOf(c) >= 0) {
            open(c);
        } else if (CLOSE.indexOf(c) >= 0) {
            close(c);
        } else if (c == '=' && !levels.isEmpty() && levels.peek().wrapper) {
            word.setLength(0);
            keywordDepth = keywordDepth == 0 ? levels.size() : keywordDepth;
        } else if (c == ',' || c == ';') {
            separate(c);
        } else if (Decoding.isBlank(c)) {
            endWord();
        } else if (word.append(c).length() > LONGEST_WORD) {
            endWord();
        }
    }

    private void open(char c) {
        boolean wrapper = c == '(' && !word.isEmpty() && Character.isLetter(word.charAt(0));
        if (wrapper) {
            word.setLength(0);
        }
        endWord();
        if (levels.size() == MAX_DEPTH) {
            throw fault("has brackets nested past the limit of " + MAX_DEPTH + ".");
        }
        beginItem();
        position = wrapper ? position : 0;
        levels.push(new Level(CLOSE.charAt(OPEN.indexOf(c)), wrapper));
    }

    private void close(char c) {
        endWord();
        Level level = levels.poll();
        if (level == null || level.closer != c) {
            throw fault("has a " + c + " that closes nothing.");
        }
        keywordDepth = keywordDepth > levels.size() ? 0 : keywordDepth;
        if (!level.wrapper && keywordDepth == 0) {
            endRow();
        }
    }

    /** MATLAB ends a row with a semicolon. */
    private void separate(char c) {
        endWord();
        Level level = levels.peek();
        if (level == null || keywordDepth > 0) {
            return;
        }
        if (!level.afterItem) {
            throw fault("has an empty place in a list.");
        }
        level.afterItem = false;
        level.commas |= c == ',';
        level.spaces |= c == ';';
        if (c == ';') {
            endRow();
        }
    }

    private void endRow() {
        if (position > 0 && position <= column) {
            throw new BadInputException(
                    "column", "must be a position from 1 to " + position + " here, as in column=1.");
        }
        if (position > 0 && column < 0) {
            dataset.setColumns(position < dataset.values().size() ? position : 1);
        }
        position = 0;
    }

    private void beginItem() {
        Level level = levels.peek();
        if (level != null && keywordDepth == 0) {
            level.spaces |= level.afterItem;
            level.afterItem = true;
            if (level.commas && level.spaces) {
                throw fault(
                        "parts some values with commas and some without. If a comma marks decimals, take the brackets away.");
            }
        }
    }

    private void endWord() {
        String cell = word.toString();
        word.setLength(0);
        if (cell.isEmpty()
                || keywordDepth > 0
                || (levels.isEmpty() && (cell.startsWith("```") || cell.startsWith(">")))) {
            return;
        }
        // R marks an integer with L, and Java's source a float with f.
        char last = cell.charAt(cell.length() - 1);
        String number =
                (last == 'L' || last == 'f') && cell.length() > 1 && Character.isDigit(cell.charAt(cell.length() - 2))
                        ? cell.substring(0, cell.length() - 1)
                        : cell;
        double value = CellFaults.printed(number, line);
        if (levels.isEmpty()) {
            throw fault("has " + BadInputException.quote(cell) + " outside the brackets.");
        }
        beginItem();
        if (position++ == column || column < 0) {
            dataset.add(value, number, line);
        }
    }

    private BadInputException fault(String words) {
        return new BadInputException("body", "line " + line + " " + words);
    }
}
