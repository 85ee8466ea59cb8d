package org.ardls.read.table.survey;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ardls.core.message.Message;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.SurveyCoding;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.AnswerReader;
import org.ardls.read.table.WordedAnswer;
import org.jspecify.annotations.Nullable;

/** Which fields of a survey are its questions, and how their answers are written. */
final class SurveyForm {
    static final int STRONGEST = 9;
    private static final int SAMPLED_LINES = 200;

    final SurveyLines lines;
    final List<PairField> questions = new ArrayList<>();
    private final AnswerReader reader;

    /** The fields that hold only a side, and whose strength is in the next one. */
    private final Set<Integer> sides = new HashSet<>();

    SurveyForm(SurveyLines lines, List<PairField> fields, ReadOptions options) {
        this.lines = lines;
        this.reader = new AnswerReader(options);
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

    /** The last of a question's one or two fields. */
    int lastField(PairField question) {
        return question.field() + (sides.contains(question.field()) ? 1 : 0);
    }

    /** Whether a line repeats the questions, or holds an exporter's own names for them. */
    boolean isHeader(int line) {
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

    AnswerReader.Outcome outcome(int line, PairField question) {
        Entry answer = lines.entry(line, question.field());
        return sides.contains(question.field())
                ? reader.read(answer, lines.entry(line, question.field() + 1), question.left(), question.right())
                : reader.read(answer, question.left(), question.right());
    }

    /**
     * The refusal of a survey that has two fields for each pair, if the first holds the same two unknown words for all pairs;
     * else null.
     */
    private @Nullable Message unknownSides(Respondents respondents) {
        Set<String> words = new TreeSet<>();
        List<PairField> firsts = questions.stream()
                .filter(question ->
                        lines.entry(lines.header() + 1, question.field()).isWord()
                                && reader.sideOf(
                                                lines.entry(lines.header() + 1, question.field()),
                                                question.left(),
                                                question.right())
                                        == WordedAnswer.Side.UNSAID)
                .toList();
        for (int line : respondents.names.keySet().stream().limit(SAMPLED_LINES).toList()) {
            for (PairField question : firsts) {
                Entry answer = lines.entry(line, question.field());
                WordedAnswer said = reader.worded(answer.text(), question.left(), question.right());
                if (answer.isWord()
                        && lines.entry(line, question.field() + 1).isNumber()
                        && said.side() == WordedAnswer.Side.UNSAID
                        && Double.isNaN(said.strength())) {
                    words.add(answer.text());
                }
            }
        }
        List<String> two = List.copyOf(words);
        return two.size() != 2
                ? null
                : AnswerReader.unknownSides(two.get(0), two.get(1))
                        .at(lines.at(lines.header() + 1, firsts.get(0).field()));
    }

    /** Refuses the file at the first answer whose meaning the options leave open, or contradict. */
    void checkCoding(Respondents respondents, Diagnostics diagnostics) {
        boolean worded = holdsWords();
        boolean onlyChoices = reader.isCoded(SurveyCoding.Kind.RATIOS) && !worded && sides.isEmpty();
        Message open = unknownSides(respondents);
        if (open != null) {
            diagnostics.problem(open);
            return;
        }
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
                    diagnostics.problem(problem.at(lines.at(line, question.field())));
                    return;
                }
            }
        }
        int first = questions.get(0).field();
        if (open != null) {
            diagnostics.problem(open);
        } else if (onlyChoices && !respondents.names.isEmpty()) {
            diagnostics.problem(CodingQuestion.ofChoice(lines.heading(first)).at(lines.at(lines.header(), first)));
        }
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
}
