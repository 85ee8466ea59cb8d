package org.ardls.workbench.refusal;

import java.util.Locale;

/** How much of each thing the workbench takes. More is refused with the status 413. */
public enum Quota {
    UPLOAD(8 << 20, "bytes in a file"),
    FORM(1 << 20, "bytes in a form"),
    ANSWER(16 << 10, "bytes in this request"),
    STUDIES(200, "decisions, those in the bin included"),
    PEOPLE(2_000, "people in one decision"),
    CRITERIA(500, "criteria in one decision"),
    ALTERNATIVES(500, "alternatives in one decision"),
    ANSWERS(300_000, "answers in one decision"),
    ATTRIBUTES(100, "attributes in one decision"),
    MUSTS(50, "musts in one decision"),
    CHOICES(50, "answers to a question on joining"),
    NAME(200, "characters in a name"),
    DESCRIPTION(2_000, "characters in a description");

    private final int most;
    private final String things;

    Quota(int most, String things) {
        this.most = most;
        this.things = things;
    }

    /** The greatest count that is taken. */
    public int most() {
        return most;
    }

    /** Refuses a greater count. */
    public void check(long count) {
        if (count > most) {
            throw new Refusal(413, String.format(Locale.ROOT, "The workbench takes at most %,d %s.", most, things));
        }
    }
}
