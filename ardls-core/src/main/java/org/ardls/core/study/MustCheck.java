package org.ardls.core.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;

/** Holds a study's alternatives against its musts. */
final class MustCheck {
    private static final int MOST_PROBLEMS = 20;

    private final Study study;
    private final List<Message> problems = new ArrayList<>();

    /** What each alternative has failed, by its position. */
    private final Map<Integer, Map<Must, String>> failed = new TreeMap<>();

    private MustCheck(Study study) {
        this.study = study;
    }

    /**
     * Those who fail, in the study's order.
     *
     * @throws ProblemException if a must cannot be tested on every alternative, or none is left
     */
    static List<Disqualified> failing(Study study) {
        List<Must> musts = study.screening().musts();
        if (study.alternatives().isEmpty()) {
            throw new ProblemException(Message.of("bad-must", "the must ")
                    .name("must", musts.get(0).toString())
                    .say(" has no alternatives to test; list them, or give a table of them with ")
                    .option("table"));
        }
        MustCheck check = new MustCheck(study);
        for (Must must : musts) {
            try {
                check.test(must);
            } catch (ProblemException e) {
                check.problems.addAll(e.messages());
            }
        }
        List<Disqualified> failing = new ArrayList<>();
        check.failed.forEach((position, own) ->
                failing.add(Disqualified.of(study.alternatives().get(position), own)));
        if (!check.problems.isEmpty()) {
            throw new ProblemException(check.problems);
        } else if (failing.size() == study.alternatives().size()) {
            throw new ProblemException(Message.of(
                    "nobody-qualifies",
                    "no alternative meets all the musts: "
                            + Phrases.some(
                                    failing.stream().map(Disqualified::toString).toList())));
        }
        return failing;
    }

    /** A warning for each must that removes nobody, and looks like a slip. */
    static List<Message> doubts(Study study) {
        List<Message> doubts = new ArrayList<>();
        for (Must must : study.screening().musts()) {
            MustColumn column = new MustColumn(study, must);
            MustLimit limit = new MustLimit(must, column);
            if (column.texts.stream().allMatch(limit::isMetBy)
                    && study.screening().disqualified().stream()
                            .noneMatch(one -> one.failed().containsKey(must))) {
                limit.doubt(column)
                        .ifPresent(doubt -> doubts.add(Message.of("idle-must", "the must ")
                                .name("must", must.toString())
                                .say(" removes nobody; " + doubt)));
            }
        }
        return doubts;
    }

    private void test(Must must) {
        MustColumn column = new MustColumn(study, must);
        MustLimit limit = new MustLimit(must, column);
        int failures = 0;
        for (int position = 0; position < column.texts.size(); position++) {
            String text = column.texts.get(position);
            if (text.isEmpty() || !limit.canRead(text)) {
                refuse(must, study.alternatives().get(position), text, limit);
            } else if (!limit.isMetBy(text)) {
                failed.computeIfAbsent(position, added -> new LinkedHashMap<>(2))
                        .put(must, text);
                failures++;
            }
        }
        if (failures == column.texts.size()) {
            problems.add(Message.of("nobody-qualifies", "no alternative meets the must ")
                    .name("must", must.toString())
                    .say("; their values are " + Names.list(column.given())));
        }
    }

    private void refuse(Must must, String name, String text, MustLimit limit) {
        if (problems.size() < MOST_PROBLEMS) {
            Message about = Message.of("untested").name("name", name).with("column", must.column());
            problems.add(
                    text.isEmpty()
                            ? about.say(" has no value for the must ")
                                    .name("must", must.toString())
                                    .say("; fill it in, as a blank neither passes nor fails")
                            : about.say(" has ")
                                    .name("value", text)
                                    .say(" for the must ")
                                    .name("must", must.toString())
                                    .say("; write " + limit.expected));
        }
    }
}
