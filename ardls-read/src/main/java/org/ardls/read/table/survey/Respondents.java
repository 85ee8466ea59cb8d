package org.ardls.read.table.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.judgement.Entry;
import org.ardls.read.measure.Cell;
import org.ardls.read.measure.Statistic;
import org.ardls.read.table.AttributeColumn;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** The lines of a survey that are people, each named by the field that looks most like an id or else by its place. */
final class Respondents {
    /** From the surest sign of an id to the least sure. */
    private static final List<Set<String>> ID_WORDS = List.of(
            Set.of("id", "respondentid", "responseid", "participantid", "userid"),
            Set.of("respondent", "participant", "expert", "person", "subject", "rater", "judge", "user"),
            Set.of("name", "username"),
            Set.of("email", "mail"));

    private static final Set<String> NUMBER_WORDS = Set.of("no", "nr", "number", "code", "address");
    private static final Set<String> SUMMARY_NAMES =
            Set.of("totals", "grandtotal", "average", "avg", "median", "geomean", "geometricmean", "mean");

    private static final Set<Statistic> SUMMARIES =
            Set.of(Statistic.SUM, Statistic.MEAN, Statistic.GEOMETRIC_MEAN, Statistic.MEDIAN);

    /** No row of buttons has a higher number. */
    private static final int MOST_BUTTONS = 17;

    /** A longer heading is a question. */
    private static final int LONGEST_ID_HEADING = 24;

    /** How many of the last lines may sum up the answers. */
    private static final int CLOSING_LINES = 9;

    /** How many lines after the header may be more of the header. */
    private static final int EXTRA_HEADERS = 3;

    /** Each respondent's name, by line. */
    final Map<Integer, String> names = new LinkedHashMap<>();

    private final SurveyLines lines;
    private final int id;
    private final List<Integer> others = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();

    /** The respondents of a survey whose answers stand in these fields. */
    Respondents(SurveyLines lines, Set<Integer> answers, Predicate<Integer> isHeader) {
        this.lines = lines;
        for (int field = lines.firstField(); field < lines.endField(); field++) {
            if (!answers.contains(field)) {
                others.add(field);
            }
        }
        this.id = lines.sideways() ? namesRow(Collections.min(answers) - 1) : idField();
        Set<String> used = new HashSet<>();
        String repeated = "";
        for (int line = lines.header() + 1; line <= lines.lastLine(); line++) {
            if (lines.isBlank(line)) {
                continue;
            }
            if (names.isEmpty() && line <= lines.header() + EXTRA_HEADERS && isHeader.test(line)) {
                notes.add(Message.of("extra-header", "this is more of the header, and was ignored")
                        .at(lines.at(line)));
            } else if (isSummary(line, lines.sideways() || others.isEmpty() ? id : others.get(0), answers)) {
                notes.add(Message.of("summary-line", lines.at(line) + " sums up the answers and was ignored"));
            } else {
                String name = lines.text(line, id).isEmpty() ? lines.name(line) : lines.text(line, id);
                while (!used.add(name)) {
                    repeated = repeated.isEmpty() ? name : repeated;
                    name += " (" + lines.name(line) + ")";
                }
                names.put(line, name);
            }
        }
        // A heading such as "Type of expert" looks like an id's, but its values are shared.
        long ids = names.keySet().stream()
                .map(line -> lines.text(line, id))
                .distinct()
                .count();
        if (2 * ids > names.size()) {
            others.remove(Integer.valueOf(id));
        }

        if (!repeated.isEmpty()) {
            notes.add(Message.of("repeated-id", "several rows have one id, such as ")
                    .name("name", repeated)
                    .say("; each counts, and the later ones are named with their row"));
        }
    }

    /** The names stand right above the pairs; or further up, if that row repeats its values as an attribute's does. */
    private int namesRow(int nearest) {
        int row = nearest;
        while (row > lines.firstField() && repeatsValues(row)) {
            row--;
        }
        boolean named =
                !repeatsValues(row) && !lines.text(lines.header() + 2, row).isEmpty();
        return named ? row : nearest;
    }

    private boolean repeatsValues(int field) {
        Set<String> seen = new HashSet<>();
        return IntStream.rangeClosed(lines.header() + 1, lines.lastLine())
                .mapToObj(line -> lines.text(line, field))
                .anyMatch(text -> !text.isEmpty() && !seen.add(text));
    }

    private int idField() {
        for (Set<String> idWords : ID_WORDS) {
            for (int field : others) {
                String heading = lines.heading(field);
                List<String> words = heading.length() > LONGEST_ID_HEADING ? List.of() : Words.of(heading);
                // "expert_age" is about the expert, and "expert no" is the expert's id.
                String last = words.isEmpty() ? "" : words.get(words.size() - 1);
                if (NUMBER_WORDS.contains(last) ? !Collections.disjoint(words, idWords) : idWords.contains(last)) {
                    return field;
                }
            }
        }
        // R and pandas write the rows' names under an empty heading.
        return others.contains(0)
                        && lines.heading(0).isEmpty()
                        && !lines.text(lines.header() + 1, 0).isEmpty()
                ? 0
                : -1;
    }

    /** Whether a line has answers that a person can give, which are not all the sum or a mean of the lines above. */
    private boolean isPersonsOwn(int line, Set<Integer> answers) {
        boolean own = false;
        for (int field : answers) {
            Entry answer = lines.entry(line, field);
            if (answer.isNumber()
                    && answer.isOffScale()
                    && (answer.value() != Math.rint(answer.value()) || Math.abs(answer.value()) > MOST_BUTTONS)) {
                return false;
            }
            List<Cell> above = names.keySet().stream()
                    .map(other -> new Cell(lines.text(other, field), false, "", false))
                    .toList();
            own |= answer.isWord()
                    ? !answer.isError()
                    : answer.isNumber()
                            && SUMMARIES.stream()
                                    .noneMatch(statistic -> Statistic.isHeld(
                                            Set.of(statistic), new Cell(answer.text(), false, "", false), above));
        }
        return own;
    }

    /** Suma, Media and GM can be respondents, so under such a name the answers decide. */
    private boolean isSummary(int line, int field, Set<Integer> answers) {
        if (line <= lines.lastLine() - CLOSING_LINES) {
            return false;
        }
        List<String> words = Words.of(lines.text(line, field));
        boolean maybe = Vocabulary.TOTAL.is(words)
                || Vocabulary.MEAN.is(words)
                || Vocabulary.PRODUCT.is(words)
                || words.equals(List.of("sd"));
        return SUMMARY_NAMES.contains(Words.join(words))
                || (maybe && !isPersonsOwn(line, answers))
                || (words.size() == 2 && Vocabulary.PRODUCT.end(words) > 0 && Vocabulary.MEAN.end(words) > 0)
                || (lines.sideways() && Vocabulary.GROUP.end(words) >= 0 && Vocabulary.PERSON.end(words) < 0);
    }

    /** The other fields that are attributes, in lines that may reach further than those of the answers. Call it before the notes. */
    List<AttributeColumn> takeAttributes(SurveyLines wide) {
        List<AttributeColumn> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int field = lines.firstField(); field < wide.endField(); field++) {
            if (field < lines.endField() && !others.contains(field)) {
                continue;
            }
            Map<String, String> values = new LinkedHashMap<>();
            for (Map.Entry<Integer, String> person : names.entrySet()) {
                values.put(person.getValue(), AttributeColumn.valueOf(wide.text(person.getKey(), field)));
            }
            values.values().removeIf(String::isEmpty);
            String heading = wide.heading(field);
            if (AttributeColumn.isAttribute(heading, values.values()) && taken.add(Names.key(heading))) {
                columns.add(new AttributeColumn(heading, lines.range(field, field), values));
                others.remove(Integer.valueOf(field));
            }
        }
        return columns;
    }

    /** @param ofOtherFields whether to note the fields that were not read */
    void writeNotes(Diagnostics diagnostics, boolean ofOtherFields) {
        List<String> ignored = new ArrayList<>();
        for (int field : others) {
            if (field != id && !lines.heading(field).isEmpty()) {
                ignored.add(lines.heading(field));
            }
        }
        Place header = lines.at(lines.header());
        if (ofOtherFields && !ignored.isEmpty()) {
            diagnostics.note(Message.of("columns-ignored", "these " + (lines.sideways() ? "rows" : "columns"))
                    .say(" compare no two items, and are not kept as the people's attributes: ")
                    .part("names", Names.list(ignored))
                    .at(header));
        }
        for (int line = lines.firstLine(); line < lines.header() && !lines.sideways(); line++) {
            if (!lines.isBlank(line)) {
                diagnostics.note(Message.of("above-header", "what stands above the header was not read as answers")
                        .at(header));
            }
        }
        notes.forEach(diagnostics::note);
    }
}
