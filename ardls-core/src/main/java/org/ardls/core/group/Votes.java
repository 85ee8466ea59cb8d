package org.ardls.core.group;

import java.util.List;
import org.ardls.core.study.Response;

/** People's votes as shares of the greatest, so that no sum of them can overflow. */
public final class Votes {
    private final double greatest;

    /** The votes of these people. */
    public Votes(List<Response> people) {
        double most = 0;
        for (Response person : people) {
            most = Math.max(most, person.vote());
        }
        greatest = most;
    }

    /** One person's vote, from 0 to 1. */
    public double of(Response person) {
        return person.vote() / greatest;
    }
}
