package org.ardls.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ardls.api.Preference;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;
import org.ardls.core.workbook.StudyLayout;
import org.ardls.core.workbook.StudyLayout.Row;
import org.ardls.report.wording.Titles;

/** The sheet of a study workbook that holds all but the answers, and the numbers that it gives the nodes. */
final class OutlineSheet {
    private final Study study;
    private final Map<List<String>, Integer> numbers = new HashMap<>();
    private final List<Object[]> rows = new ArrayList<>();

    OutlineSheet(Study study) {
        this.study = study;
        numbers.put(study.root().path(), 1);
        add(Row.GOAL, 1, study.root().name(), "", study.root().description());
        study.alternatives().forEach(name -> add(Row.ALTERNATIVE, "", name, "", study.description(name)));
        if (study.groupRule() == GroupRule.PRIORITIES) {
            add(Row.GROUP_PRIORITIES, "", "", "", "");
        }
        study.nodes().forEach(this::addItems);
        study.nodes().forEach(this::addAsking);
        addScreening(study.screening());
        List<LooseBlock> loose = study.provenance().looseBlocks();
        for (int k = 0; k < loose.size(); k++) {
            LooseBlock block = loose.get(k);
            int number = numberOfLoose(k);
            add(
                    Row.UNLINKED,
                    number,
                    block.label(),
                    Titles.cells(block.question().place()),
                    block.question().text());
            block.items().forEach(item -> add(Row.ITEM, number, item, "", ""));
        }
    }

    int number(List<String> path) {
        return numbers.computeIfAbsent(path, next -> numbers.size() + 1);
    }

    int number(Criterion parent, String item) {
        return number(Stream.concat(parent.path().stream(), Stream.of(item)).toList());
    }

    int numberOfLoose(int block) {
        return numbers.size() + 1 + block;
    }

    void write(Book book, AnswerCells answers) throws IOException {
        Sheet sheet = new Sheet(book, "Outline", 26, 7, 30, 12, 70);
        sheet.title(StudyLayout.OUTLINE, StudyLayout.VERSION);
        sheet.heading("Entry", StudyLayout.NODE, "Name", "Value", "Description");
        rows.forEach(sheet::line);
        answers.finish(sheet);
    }

    private void addItems(Criterion node) {
        int number = number(node.path());
        node.ownScale().ifPresent(scale -> addScale(number, scale));
        addPreference(number, node.path());
        if (node.children().isEmpty() && node.items().equals(study.alternatives())) {
            return;
        }
        for (String item : node.items()) {
            if (node.child(item).isEmpty() && !study.alternatives().isEmpty()) {
                add(Row.WEIGHS, number, item, "", "");
                continue;
            }
            int own = number(node, item);
            add(Row.CRITERION, number, item, own, node.description(item));
            if (node.child(item).isEmpty()) {
                node.ownScale(item).ifPresent(scale -> addScale(own, scale));
                addPreference(
                        own,
                        Stream.concat(node.path().stream(), Stream.of(item)).toList());
                if (node.expectsLower(item)) {
                    add(Row.LOWER_SCORES, own, "", "", "");
                }
            }
        }
    }

    private void addScale(int number, Scale scale) {
        for (int k = 0; k < scale.grades().size(); k++) {
            add(
                    Row.GRADE,
                    number,
                    scale.grades().get(k),
                    scale.ratings().isEmpty() ? "" : scale.ratings().get(k),
                    "");
        }
        for (int k = 0; k < scale.measures().size(); k++) {
            add(Row.POINT, number, scale.measures().get(k), scale.ratings().get(k), "");
        }
        if (scale.equals(Scale.UNIT)) {
            add(Row.POINT, number, "", "", "");
        }
    }

    private void addPreference(int number, List<String> path) {
        Preference preference = study.preference(path);
        preference
                .thresholds()
                .forEach((letter, threshold) -> add(Row.PREFERENCE, number, preference.type(), threshold, letter));
    }

    private void addScreening(Screening screening) {
        screening.musts().forEach(must -> add(Row.MUST, "", must.toString(), "", ""));
        screening.facts().forEach((name, own) -> own.forEach((column, text) -> add(Row.FACT, "", name, text, column)));
        screening
                .disqualified()
                .forEach(removed -> removed.failed()
                        .forEach((must, value) -> add(Row.DISQUALIFIED, "", removed.name(), value, must.toString())));
    }

    private void addAsking(Criterion node) {
        int number = number(node.path());
        node.answers().ifPresent(answers -> add(way(answers), number, "", "", ""));
        node.responses()
                .forEach(response -> add(way(response.answers()), number, response.person(), response.vote(), ""));
        if (node.isSurvey()) {
            add(Row.SURVEY, number, "", "", "");
        }
        node.unreadable().forEach(left -> add(Row.UNREADABLE, number, left.name(), "", left.reason()));
    }

    private static Row way(Answers answers) {
        return answers.lowerIsBetter()
                ? Row.LOWER_SCORES
                : Row.valueOf(answers.kind().name());
    }

    private void add(Row entry, Object node, Object name, Object value, String text) {
        rows.add(new Object[] {entry.word(), node, name, value, text});
    }
}
