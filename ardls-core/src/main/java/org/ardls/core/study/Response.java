package org.ardls.core.study;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One person's answers at one node. Immutable. */
public final class Response {
    private final String person;
    private final double vote;
    private final Answers answers;

    Response(String person, double vote, Answers answers) {
        this.person = person;
        this.vote = vote;
        this.answers = answers;
    }

    /** Who is asked. */
    public String person() {
        return person;
    }

    /** Their say at this node, relative to the others'. */
    public double vote() {
        return vote;
    }

    /** What they have answered so far. */
    public Answers answers() {
        return answers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Response that
                && person.equals(that.person)
                && Double.compare(vote, that.vote) == 0
                && answers.equals(that.answers);
    }

    @Override
    public int hashCode() {
        return Objects.hash(person, vote, answers);
    }

    @Override
    public String toString() {
        return person + " (vote " + vote + "): " + answers;
    }
}
