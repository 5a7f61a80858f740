package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.input.BadInputException;

/** What is said of a run of TestU01's tests that did not use its data in full, or did not finish. */
final class CrushWording {
    private CrushWording() {}

    static BadInputException tooShort(CrushPlan plan, long bytes, long wordsNeeded) {
        return new BadInputException(
                "body",
                "ended after " + bytes + " bytes, but " + plan.id() + " needs about " + wordsNeeded * Integer.BYTES
                        + ", and data are never reused. Send more, or use basic or nist-sts.");
    }

    static String endedEarly(CrushPlan plan, int done, long used, long missing) {
        return "The battery is incomplete: the body ended after " + used + " words, with about " + missing
                + " missing, so only " + done + " of the " + plan.entries().size() + " entries were finished.";
    }

    static String unfinished(CrushPlan plan, int done) {
        return "Only " + done + " of the " + plan.entries().size() + " entries are finished.";
    }

    static String partlyRead(long used) {
        return "Only as much of the body was read as the tests needed: " + used + " words.";
    }
}
