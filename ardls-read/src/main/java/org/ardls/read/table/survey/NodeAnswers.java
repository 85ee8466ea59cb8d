package org.ardls.read.table.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.model.Exclusion;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.judgement.Entry;
import org.ardls.read.judgement.Judgements;
import org.ardls.read.judgement.Places;
import org.ardls.read.judgement.Spelling;
import org.ardls.read.table.AnswerReader;
import org.ardls.read.table.Block;
import org.ardls.read.table.Content;
import org.ardls.read.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Everyone's answers to one group of questions. */
final class NodeAnswers {
    private final SurveyForm form;
    private final SurveyLines lines;
    private final SurveyTally tally;
    private final List<PairField> group;
    private final List<String> items = new ArrayList<>();
    private final int[] lefts;
    private final int[] rights;
    private final Range range;
    private final Place place;
    private final Diagnostics own;
    private final Map<String, ComparisonMatrix> matrices = new LinkedHashMap<>();
    final List<Exclusion> unreadable = new ArrayList<>();

    NodeAnswers(SurveyForm form, List<PairField> group, SurveyTally tally) {
        this.form = form;
        this.lines = form.lines;
        this.tally = tally;
        this.own = tally.diagnostics.trial();
        this.group = group;
        this.lefts = new int[group.size()];
        this.rights = new int[group.size()];
        Map<String, Integer> index = new HashMap<>();
        for (int k = 0; k < group.size(); k++) {
            lefts[k] = enrol(group.get(k).left(), index);
            rights[k] = enrol(group.get(k).right(), index);
        }
        this.range = lines.range(group.get(0).field(), form.lastField(group.get(group.size() - 1)));
        this.place = lines.grid().at(range);
        if (items.size() > ComparisonMatrix.MAX_SIZE) {
            throw own.fatal(Message.of("limit", Limits.TOO_MANY_ITEMS).at(lines.at(lines.header())));
        }
        checkHeadings();
    }

    private int enrol(String name, Map<String, Integer> index) {
        Integer known = index.putIfAbsent(Names.key(name), items.size());
        if (known == null) {
            items.add(name);
        }
        return known == null ? items.size() - 1 : known;
    }

    private void checkHeadings() {
        ComparisonMatrix.Builder asked = ComparisonMatrix.builder(items.size());
        for (int k = 0; k < group.size(); k++) {
            if (lefts[k] != rights[k]) {
                asked.set(lefts[k], rights[k], 1);
            }
        }
        ComparisonMatrix pairs = asked.build();
        for (int k = 0; k < group.size(); k++) {
            Place heading = lines.at(lines.header(), group.get(k).field());
            if (group.get(k).sign() == PairField.Sign.AMBIGUOUS) {
                own.problem(Message.of("ambiguous-heading")
                        .name("heading", lines.heading(group.get(k).field()))
                        .say(" can be parted into a pair of names in more than one way; head the columns \"A vs B\"")
                        .at(heading));
            }
            for (int item : new int[] {lefts[k], rights[k]}) {
                int meant = pairs.isComplete() ? -1 : Spelling.meant(items, item, pairs);
                if (meant >= 0) {
                    own.problem(
                            Spelling.problem(items.get(item), items.get(meant)).at(heading));
                }
            }
        }
    }

    /** Reads a respondent's line, and says whether it has any answer here. */
    boolean add(int line, String name) {
        Diagnostics personal = new Diagnostics("");
        Judgements judgements = new Judgements(items, Places.of(place, field -> lines.at(line, field)), personal);
        boolean any = false;
        for (int k = 0; k < group.size(); k++) {
            int field = group.get(k).field();
            Entry typed = lines.entry(line, field);
            AnswerReader.Times times = form.outcome(line, group.get(k)) instanceof AnswerReader.Times read
                    ? read
                    : new AnswerReader.Times(true, typed);
            boolean lost = lines.isUnsaved(line, field)
                    || (lines.grid().gapsUnknown() && typed.text().isEmpty());
            if (lost) {
                personal.problem(Message.of(
                                "answer-lost",
                                "the answer is lost: the row is short, or a formula was saved without its value")
                        .at(lines.at(line, field)));
            }
            any |= lost || !times.entry().isAbsent();
            tally.countAnswer(times.entry());
            judgements.add(
                    times.leftIsSubject() ? lefts[k] : rights[k],
                    times.leftIsSubject() ? rights[k] : lefts[k],
                    times.entry(),
                    field);
        }
        if (any) {
            keep(line, name, judgements.build(), personal);
        }
        return any;
    }

    private void keep(int line, String name, @Nullable ComparisonMatrix matrix, Diagnostics personal) {
        if (!tally.admits(items.size())) {
            throw own.fatal(Message.of("limit", "counting every pair of every respondent, " + Limits.TOO_MANY_VALUES)
                    .at(lines.at(line)));
        } else if (matrix == null || personal.problemCount() > 0) {
            unreadable.add(new Exclusion(name, personal.problems().get(0).toString()));
            return;
        }
        matrices.put(name, matrix);
        personal.notes().forEach(tally::noteOnce);
    }

    Block toBlock() {
        Diagnostics diagnostics = tally.diagnostics.trial();
        diagnostics.adopt(own.problemCount() > 0 ? own : tally.diagnostics);
        if (matrices.isEmpty() && diagnostics.problemCount() == 0 && !unreadable.isEmpty()) {
            diagnostics.problem(Message.of(
                            "no-answers",
                            "the survey has no row that can be read; the first: "
                                    + unreadable.get(0).reason())
                    .at(place));
        }
        Set<String> topics = new LinkedHashSet<>();
        group.stream()
                .map(PairField::topic)
                .filter(topic -> !topic.isEmpty())
                .limit(2)
                .forEach(topics::add);
        String person = "";
        for (int line = lines.header() - 1; line >= lines.header() - (lines.sideways() ? 2 : 1); line--) {
            // Over or before a group's first question stands its node or, in a long table, its person.
            Entry before = lines.entry(line, group.get(0).field());
            if (lines.sideways()
                    && matrices.size() == 1
                    && Vocabulary.PERSON.isIn(
                            lines.text(line, form.questions.get(0).field() - 1))) {
                person = before.text();
            } else if (before.isWord() && !items.contains(before.text())) {
                topics.add(before.text());
            }
        }
        int fields = group.stream()
                .mapToInt(question -> form.lastField(question) - question.field() + 1)
                .sum();
        boolean alone =
                form.lastField(group.get(group.size() - 1)) - group.get(0).field() + 1 == fields && lines.shift() == 0;
        Block.Site site = new Block.Site(
                lines.grid(),
                range,
                range,
                alone ? range : null,
                !lines.sideways() && lines.grid().reachesEnd());
        Block.Heading heading = new Block.Heading(List.copyOf(topics), person, List.of());
        if (!person.isEmpty()) {
            return new Block(
                    Block.Form.PAIRS,
                    site,
                    heading,
                    items,
                    new Content.Judged(matrices.values().iterator().next()),
                    diagnostics);
        }
        Content content = matrices.isEmpty() ? new Content.Unfilled() : new Content.Polled(matrices, unreadable);
        return new Block(Block.Form.SURVEY, site, heading, items, content, diagnostics);
    }
}
