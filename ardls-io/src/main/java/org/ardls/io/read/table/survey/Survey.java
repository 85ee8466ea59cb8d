package org.ardls.io.read.table.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.Limits;
import org.ardls.io.read.Range;
import org.ardls.io.read.ReadOptions;
import org.ardls.io.read.SurveyCoding;
import org.ardls.io.read.judgement.Entry;
import org.ardls.io.read.judgement.Judgements;
import org.ardls.io.read.judgement.Places;
import org.ardls.io.read.judgement.Spelling;
import org.ardls.io.read.table.AnswerReader;
import org.ardls.io.read.table.Block;
import org.ardls.io.read.table.Content;
import org.ardls.io.read.table.Vocabulary;
import org.ardls.io.read.table.WordedAnswer;
import org.jspecify.annotations.Nullable;

/** Reads a table with a line for each respondent and one or two fields for each pair. Linear in the respondents. */
public final class Survey {
    private static final int SAMPLED_LINES = 200;
    private static final int STRONGEST = 9;

    private final SurveyLines lines;
    private final AnswerReader reader;
    private final List<PairField> questions = new ArrayList<>();

    /** The fields that hold only a side, and whose strength is in the next one. */
    private final Set<Integer> sides = new HashSet<>();

    /** What concerns the whole survey; each of its blocks gets a copy. */
    private final Diagnostics shared;

    private final Set<String> noted = new HashSet<>();
    private int beyondScale;
    private long pairsRead;

    private Survey(SurveyLines lines, List<PairField> fields, ReadOptions options, Diagnostics diagnostics) {
        this.lines = lines;
        this.reader = new AnswerReader(options.survey(), options.words());
        this.shared = diagnostics.trial();
        for (int k = 0; k < fields.size(); k++) {
            PairField field = fields.get(k);
            PairField next =
                    k + 1 < fields.size() && fields.get(k + 1).field() == field.field() + 1 ? fields.get(k + 1) : null;
            questions.add(field);
            boolean hasRoom = next == null
                    ? field.field() + 1 < lines.endField()
                    : next.pair().equals(field.pair());
            if (hasRoom && holdsSides(field)) {
                sides.add(field.field());
                k += next == null ? 0 : 1;
            }
        }
        // A question or two whose answers happen to be 1 and 2 are no sides.
        if (2 * sides.size() <= questions.size()
                || (questions.size() == 1 && !holdsWords() && !reader.isCoded(SurveyCoding.Kind.SIDE_STRENGTH))) {
            sides.clear();
            questions.clear();
            questions.addAll(fields);
        }
    }

    /** A block for each node, or for each set of items, that these fields ask about. */
    public static List<Block> read(
            SurveyLines lines, List<PairField> fields, ReadOptions options, Diagnostics diagnostics) {
        return new Survey(lines, fields, options, diagnostics).read();
    }

    private List<Block> read() {
        Set<Integer> answers = new HashSet<>();
        for (PairField question : questions) {
            answers.add(question.field());
            answers.add(lastField(question));
        }
        Respondents respondents = new Respondents(lines, answers, this::isHeader);
        checkCoding(respondents);
        List<List<PairField>> groups = PairGroups.of(questions);
        if (groups.size() > 1
                && questions.stream()
                        .allMatch(question ->
                                question.isCertain() && question.topic().isEmpty())
                && groups.size() == PairGroups.connected(questions).size()
                && groups.stream().noneMatch(PairGroups::hasTriangle)) {
            groups = List.of(questions); // nothing marks any group as whole, so this is one matrix with a gap
        }
        List<NodeAnswers> nodes = groups.stream().map(NodeAnswers::new).toList();
        for (Map.Entry<Integer, String> respondent : respondents.names.entrySet()) {
            if (shared.problemCount() > 0) {
                break;
            }
            boolean any = false;
            for (NodeAnswers node : nodes) {
                any |= node.add(respondent.getKey(), respondent.getValue());
            }
            if (!any) {
                nodes.get(0)
                        .unreadable
                        .add(new Exclusion(
                                respondent.getValue(), lines.at(respondent.getKey()) + ": there is no answer"));
            }
        }
        respondents.writeNotes(shared);
        if (beyondScale > 0) {
            shared.note(Message.of("beyond-scale", "answers beyond 9 were taken as typed (")
                    .part("count", beyondScale)
                    .say(" of them); if they are codes for no answer, blank them"));
        }
        return nodes.stream().map(NodeAnswers::toBlock).toList();
    }

    private int lastField(PairField question) {
        return question.field() + (sides.contains(question.field()) ? 1 : 0);
    }

    private int lastSampled() {
        return Math.min(lines.lastLine(), lines.header() + SAMPLED_LINES);
    }

    /** Whether a field's answers only name an item or a side, or are all 1 and 2, and the next field has answers. */
    private boolean holdsSides(PairField field) {
        int found = 0;
        int others = 0;
        int strengths = 0;
        for (int line = lines.header() + 1; line <= lastSampled(); line++) {
            Entry answer = lines.entry(line, field.field());
            if (answer.value() == 1
                    || answer.value() == 2
                    || reader.sideOf(answer, field.left(), field.right()) != WordedAnswer.Side.UNSAID) {
                Entry strength = lines.entry(line, field.field() + 1);
                strengths +=
                        Math.abs(strength.value()) <= STRONGEST || (strength.isWord() && !answer.isNumber()) ? 1 : 0;
                found++;
            } else if (answer.kind() != Entry.Kind.MISSING && answer.value() != 0) {
                others +=
                        answer.isNumber() || found > 0 ? 1 : 0; // words before the first answer are more of the header
            }
        }
        return reader.isCoded(SurveyCoding.Kind.SIDE_STRENGTH) || (strengths > 0 && 10 * others <= found);
    }

    private boolean holdsWords() {
        int balance = 0;
        for (int line = lines.header() + 1; line <= lastSampled(); line++) {
            for (PairField question : isHeader(line) ? List.<PairField>of() : questions) {
                Entry answer = lines.entry(line, question.field());
                balance += answer.isWord() ? 1 : answer.isNumber() ? -1 : 0;
            }
        }
        return balance > 0;
    }

    /** Whether a line repeats the questions, or holds an exporter's own names for them. */
    private boolean isHeader(int line) {
        boolean numbersFollow = false;
        for (PairField question : questions) {
            Entry cell = lines.entry(line, question.field());
            if (!cell.isWord() || cell.isError()) {
                return false;
            }
            WordedAnswer said = reader.worded(cell.text(), question.left(), question.right());
            if (!cell.text().startsWith("{")
                    && !cell.text().equals(lines.heading(question.field()))
                    && (said.side() != WordedAnswer.Side.UNSAID || !Double.isNaN(said.strength()))) {
                return false;
            }
            numbersFollow |= cell.text().startsWith("{")
                    || cell.text().equals("Response")
                    || cell.text().contains(question.left())
                    || lines.entry(line + 1, question.field()).isNumber()
                    || lines.text(line + 1, question.field()).startsWith("{");
        }
        return numbersFollow && questions.size() > 1;
    }

    private AnswerReader.Outcome outcome(int line, PairField question) {
        Entry answer = lines.entry(line, question.field());
        return sides.contains(question.field())
                ? reader.read(answer, lines.entry(line, question.field() + 1), question.left(), question.right())
                : reader.read(answer, question.left(), question.right());
    }

    /** Refuses the file at the first answer whose meaning the options leave open, or contradict. */
    private void checkCoding(Respondents respondents) {
        boolean worded = holdsWords();
        boolean onlyChoices = reader.isCoded(SurveyCoding.Kind.RATIOS) && !worded && sides.isEmpty();
        Message open = null;
        for (int line : respondents.names.keySet()) {
            for (PairField question : questions) {
                Entry answer = lines.entry(line, question.field());
                AnswerReader.Outcome outcome = outcome(line, question);
                onlyChoices &= question.sign() == PairField.Sign.CHOICE && !(answer.value() < 1);
                Message problem = null;
                if (outcome instanceof AnswerReader.Miscoded miscoded && (worded || !answer.isWord())) {
                    problem = miscoded.problem();
                } else if (outcome instanceof AnswerReader.Uncoded && Math.abs(answer.value()) != 1) {
                    problem = CodingQuestion.of(answer, lines.heading(question.field()), question);
                } else if (outcome instanceof AnswerReader.Uncoded && open == null && !worded) {
                    open = CodingQuestion.of(answer, lines.heading(question.field()), question)
                            .at(lines.at(line, question.field()));
                } else if (worded
                        && sides.isEmpty()
                        && outcome instanceof AnswerReader.Times times
                        && times.entry().isWord()) {
                    problem = AnswerReader.unknownWords(answer);
                }
                if (problem != null) {
                    shared.problem(problem.at(lines.at(line, question.field())));
                    return;
                }
            }
        }
        int first = questions.get(0).field();
        if (open != null) {
            shared.problem(open);
        } else if (onlyChoices && !respondents.names.isEmpty()) {
            shared.problem(CodingQuestion.ofChoice(lines.heading(first)).at(lines.at(lines.header(), first)));
        }
    }

    /** Everyone's answers to one group of questions. */
    private final class NodeAnswers {
        private final List<PairField> group;
        private final List<String> items = new ArrayList<>();
        private final int[] lefts;
        private final int[] rights;
        private final Range range;
        private final Place place;
        private final Diagnostics own = shared.trial();
        private final Map<String, ComparisonMatrix> matrices = new LinkedHashMap<>();
        private final List<Exclusion> unreadable = new ArrayList<>();

        NodeAnswers(List<PairField> group) {
            this.group = group;
            this.lefts = new int[group.size()];
            this.rights = new int[group.size()];
            Map<String, Integer> index = new HashMap<>();
            for (int k = 0; k < group.size(); k++) {
                lefts[k] = enrol(group.get(k).left(), index);
                rights[k] = enrol(group.get(k).right(), index);
            }
            this.range = lines.range(group.get(0).field(), lastField(group.get(group.size() - 1)));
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
                            .say(
                                    " can be parted into a pair of names in more than one way; head the columns \"A vs B\"")
                            .at(heading));
                }
                for (int item : new int[] {lefts[k], rights[k]}) {
                    int meant = pairs.isComplete() ? -1 : Spelling.meant(items, item, pairs);
                    if (meant >= 0) {
                        own.problem(Spelling.problem(items.get(item), items.get(meant))
                                .at(heading));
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
                AnswerReader.Times times = outcome(line, group.get(k)) instanceof AnswerReader.Times read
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
                beyondScale += times.entry().value() > STRONGEST ? 1 : 0;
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
            pairsRead += items.size() * (items.size() - 1L) / 2;
            if (pairsRead > Limits.MAX_VALUES) {
                throw own.fatal(
                        Message.of("limit", "counting every pair of every respondent, " + Limits.TOO_MANY_VALUES)
                                .at(lines.at(line)));
            } else if (matrix == null || personal.problemCount() > 0) {
                unreadable.add(new Exclusion(name, personal.problems().get(0).toString()));
                return;
            }
            matrices.put(name, matrix);
            for (Message note : personal.notes()) {
                if (!note.code().equals("missing-pairs") && noted.add(note.code())) {
                    shared.note(note.say("; other rows were treated alike"));
                }
            }
        }

        Block toBlock() {
            Diagnostics diagnostics = shared.trial();
            diagnostics.adopt(own.problemCount() > 0 ? own : shared);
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
                                lines.text(line, questions.get(0).field() - 1))) {
                    person = before.text();
                } else if (before.isWord() && !items.contains(before.text())) {
                    topics.add(before.text());
                }
            }
            int fields = group.stream()
                    .mapToInt(question -> lastField(question) - question.field() + 1)
                    .sum();
            boolean alone =
                    lastField(group.get(group.size() - 1)) - group.get(0).field() + 1 == fields && lines.shift() == 0;
            Block.Site site = new Block.Site(lines.grid(), range, range, alone ? range : null);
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
}
