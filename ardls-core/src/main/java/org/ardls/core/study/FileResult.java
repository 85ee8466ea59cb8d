package org.ardls.core.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.jspecify.annotations.Nullable;

/** Weights or totals that a file itself holds, and which methods give them too. Immutable. */
public final class FileResult {
    private final Place place;
    private final List<String> matches;
    private final String ranker;
    private final double distance;
    private final String verdict;
    private final @Nullable Message warning;

    private FileResult(
            Place place,
            List<String> matches,
            String ranker,
            double distance,
            String verdict,
            @Nullable Message warning) {
        this.warning = warning;
        this.place = Objects.requireNonNull(place, "place");
        this.matches = List.copyOf(matches);
        this.ranker = Objects.requireNonNull(ranker, "ranker");
        this.distance = distance;
        this.verdict = Objects.requireNonNull(verdict, "verdict");
    }

    /** A result of these parts. */
    public static FileResult of(Place place, List<String> matches, double distance, String verdict) {
        return new FileResult(place, matches, "", distance, verdict, null);
    }

    /** This result with something that its owner should not miss. */
    public FileResult withWarning(Message message) {
        return new FileResult(place, matches, ranker, distance, verdict, Objects.requireNonNull(message, "message"));
    }

    /** This result as the scores of a ranker, under the weights of the methods that it {@link #matches}. */
    public FileResult withRanker(String id) {
        return new FileResult(place, matches, id, distance, verdict, warning);
    }

    /** The id of the ranker that gives these scores, if they are a ranker's. */
    public Optional<String> ranker() {
        return ranker.isEmpty() ? Optional.empty() : Optional.of(ranker);
    }

    /** Present if these totals name another winner than the file's judgements do. Its code is then {@code other-winner}. */
    public Optional<Message> warning() {
        return Optional.ofNullable(warning);
    }

    /** The node's path, the person, the sheet and the range. */
    public Place place() {
        return place;
    }

    /** The ids of the methods that give these numbers, to the digits shown; empty if none does. */
    public List<String> matches() {
        return matches;
    }

    /** The largest difference in one weight from the nearest method. */
    public double distance() {
        return distance;
    }

    /** The finding as a sentence. */
    public String verdict() {
        return verdict;
    }

    @Override
    public String toString() {
        return verdict;
    }
}
