package org.ardls.workbench.http;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The paths that more than one part of the workbench leads to. */
public final class Addresses {
    /** The owner's list of decisions. */
    public static final String HOME = "/studies";

    /** Where a person's secret link leads. */
    public static final String INVITATION = "/invitation";

    /** Where an open link leads. */
    public static final String JOIN = "/join";

    /** Where a person is sent when they have signed out. */
    public static final String SIGNED_OUT = "/signed-out";

    private static final String ANSWER = "/answer/";
    private static final Pattern ONE_PERSON = Pattern.compile("^" + ANSWER + "\\d+/\\d+|^" + JOIN + "$");

    private Addresses() {}

    /** The outline of a decision, below which are the owner's other pages on it. */
    public static String study(int id) {
        return HOME + "/" + id;
    }

    /** A person's own first page, below which are their questions. */
    public static String person(int study, int person) {
        return ANSWER + study + "/" + person;
    }

    /** The path below which the pages of the same person are; someone who is about to join has that page alone. */
    static Optional<String> ofSamePerson(String path) {
        return ONE_PERSON.matcher(path).results().map(MatchResult::group).findFirst();
    }

    static boolean isForApi(String path) {
        return path.equals("/api") || path.startsWith("/api/");
    }

    /** Whether it is a page for those who are invited. */
    static boolean isForPeople(String path) {
        return path.startsWith(ANSWER) || List.of(INVITATION, JOIN, SIGNED_OUT).contains(path);
    }
}
