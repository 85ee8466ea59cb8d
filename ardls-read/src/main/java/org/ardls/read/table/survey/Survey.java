package org.ardls.read.table.survey;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.model.Exclusion;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.table.AttributeColumn;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** Reads a table with a line for each respondent and one or two fields for each pair. Linear in the respondents. */
public final class Survey {
    private Survey() {}

    /** A block for each node, or for each set of items, that these fields ask about. */
    public static List<Block> read(
            SurveyLines lines, List<PairField> fields, ReadOptions options, Diagnostics diagnostics) {
        return read(lines, null, fields, options, diagnostics);
    }

    /**
     * The same for fields that a map names. Other lines of it may name the other fields, so those get no note.
     *
     * @param wide the same lines to their ends, for the people's attributes
     */
    public static List<Block> readNamed(
            SurveyLines lines, SurveyLines wide, List<PairField> fields, ReadOptions options, Diagnostics diagnostics) {
        return read(lines, wide, fields, options, diagnostics);
    }

    private static List<Block> read(
            SurveyLines lines,
            @Nullable SurveyLines wide,
            List<PairField> fields,
            ReadOptions options,
            Diagnostics diagnostics) {
        SurveyForm form = new SurveyForm(lines, fields, options);
        SurveyTally tally = new SurveyTally(diagnostics.trial());
        Diagnostics shared = tally.diagnostics;
        List<PairField> questions = form.questions;
        Set<Integer> answers = new HashSet<>();
        for (PairField question : questions) {
            answers.add(question.field());
            answers.add(form.lastField(question));
        }
        Respondents respondents = new Respondents(lines, answers, form::isHeader);
        form.checkCoding(respondents, shared);
        List<NodeAnswers> nodes = groups(questions).stream()
                .map(group -> new NodeAnswers(form, group, tally))
                .toList();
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
        List<AttributeColumn> attributes = respondents.takeAttributes(wide == null ? lines : wide);
        respondents.writeNotes(shared, wide == null);
        tally.writeNotes();
        return nodes.stream().map(node -> node.toBlock().describing(attributes)).toList();
    }

    private static List<List<PairField>> groups(List<PairField> questions) {
        List<List<PairField>> groups = PairGroups.of(questions);
        if (groups.size() > 1
                && questions.stream()
                        .allMatch(question ->
                                question.isCertain() && question.topic().isEmpty())
                && groups.size() == PairGroups.connected(questions).size()
                && groups.stream().noneMatch(PairGroups::hasTriangle)) {
            return List.of(questions); // nothing marks any group as whole, so this is one matrix with a gap
        }
        return groups;
    }
}
