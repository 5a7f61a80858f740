package dev.wellspring.stats.battery.crush;

/**
 * Unsigned counts of cells that are hit at random. In a large table nearly every hit would miss the caches. So hits wait in a
 * queue for each page of cells, and a full queue is counted at once, while its page is in the cache.
 */
final class CellCounts {
    private static final int PAGE_BITS = Character.SIZE;
    /** The queues then take one byte for each cell. */
    private static final int QUEUE = 1 << (PAGE_BITS - 1);

    private final int[] counts;
    /** Each queue holds its cells' places in their page. */
    private final char[][] queues;

    private final int[] lengths;

    CellCounts(int cells) {
        counts = new int[cells];
        lengths = new int[((cells - 1) >>> PAGE_BITS) + 1];
        queues = new char[lengths.length][QUEUE];
    }

    void add(long[] cells, int count) {
        for (int i = 0; i < count; i++) {
            int page = (int) cells[i] >>> PAGE_BITS;
            queues[page][lengths[page]++] = (char) cells[i];
            if (lengths[page] == QUEUE) {
                countQueue(page);
            }
        }
    }

    int[] totals() {
        for (int page = 0; page < queues.length; page++) {
            countQueue(page);
        }
        return counts;
    }

    private void countQueue(int page) {
        char[] queue = queues[page];
        int first = page << PAGE_BITS;
        int length = lengths[page];
        for (int i = 0; i < length; i++) {
            counts[first + queue[i]]++;
        }
        lengths[page] = 0;
    }
}
