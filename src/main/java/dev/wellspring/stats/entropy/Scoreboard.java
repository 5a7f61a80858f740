package dev.wellspring.stats.entropy;

import dev.wellspring.core.spec.CurrentBudget;
import java.util.Arrays;

/**
 * Follows whichever of several predictors has been right most often. Of those that are level, it is the one that was right last, and
 * then the later in the list. Places are taken 64 at a time, and only predictors that could reach the lead in them are followed step by step.
 */
final class Scoreboard {
    @FunctionalInterface
    interface Players {
        /** Writes where each predictor is right, among the 64 places of a block. */
        void hits(int block, long[] ofEach);
    }

    private final int[] scores;
    private final long[] hits;
    private final int[] contenders;
    private int leader;

    private Scoreboard(int players) {
        scores = new int[players];
        hits = new long[players];
        contenders = new int[players];
    }

    /** Where the leader of the moment was right. */
    static long[] follow(int count, int blocks, Players players) {
        Scoreboard board = new Scoreboard(count);
        long[] right = new long[blocks];
        for (int block = 0; block < blocks; block++) {
            CurrentBudget.step();
            players.hits(block, board.hits);
            right[block] = board.play();
        }
        return right;
    }

    static long[] follow(long[][] hitsOfEach) {
        return follow(
                hitsOfEach.length,
                hitsOfEach[0].length,
                (block, ofEach) -> Arrays.setAll(ofEach, player -> hitsOfEach[player][block]));
    }

    private long play() {
        int lead = scores[leader];
        int count = 0;
        for (int player = 0; player < scores.length; player++) {
            int gain = Long.bitCount(hits[player]);
            if (scores[player] + gain >= lead && (scores[player] == lead || hits[player] != hits[leader])) {
                contenders[count++] = player;
            } else {
                scores[player] += gain;
            }
        }
        if (count == 1) {
            scores[leader] += Long.bitCount(hits[leader]);
            return hits[leader];
        }
        long right = 0;
        for (int step = 0; step < Long.SIZE; step++) {
            right |= hits[leader] & 1L << step;
            for (int i = 0; i < count; i++) {
                int player = contenders[i];
                int hit = (int) (hits[player] >>> step) & 1;
                scores[player] += hit;
                if (scores[player] + hit > lead) {
                    leader = player;
                    lead = scores[player];
                }
            }
        }
        return right;
    }
}
