package org.ardls.workbench.http;

/** The paths that more than one part of the workbench leads to. */
public final class Addresses {
    /** The owner's list of decisions. */
    public static final String HOME = "/studies";

    /** Where a person's secret link leads. */
    public static final String INVITATION = "/invitation";

    /** Where an open link leads. */
    public static final String JOIN = "/join";

    private Addresses() {}

    /** The outline of a decision, below which are the owner's other pages on it. */
    public static String study(int id) {
        return HOME + "/" + id;
    }

    /** A person's own first page, below which are their questions. */
    public static String person(int study, int person) {
        return "/answer/" + study + "/" + person;
    }
}
