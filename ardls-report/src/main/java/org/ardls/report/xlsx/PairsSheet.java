package org.ardls.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Place;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.Response;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.core.workbook.StudyLayout;
import org.ardls.report.wording.Titles;

/** The sheet of a study workbook with a row for each pair. */
final class PairsSheet {
    private static final List<String> SCALE =
            List.of("9 8 7 6 5 4 3 2 1 1/2 1/3 1/4 1/5 1/6 1/7 1/8 1/9".split(" ", -1));

    /** One matrix: its node's number, what it is about, and whose it is. */
    private record Block(Object node, String about, String person, List<String> items, ComparisonMatrix matrix) {}

    private final List<Block> blocks = new ArrayList<>();
    private final Study study;
    private final AnswerCells answers;

    PairsSheet(Study study, OutlineSheet outline, AnswerCells answers) {
        this.study = study;
        this.answers = answers;
        for (Criterion node : study.nodes()) {
            int number = outline.number(node.path());
            String about = Titles.of(Place.ofNode(node.path()));
            node.ownScale().ifPresent(scale -> addGrades(number, about, scale));
            node.answers()
                    .flatMap(Answers::matrix)
                    .ifPresent(matrix -> blocks.add(new Block(number, about, "", node.items(), matrix)));
            for (Response response : node.responses()) {
                response.answers()
                        .matrix()
                        .ifPresent(matrix ->
                                blocks.add(new Block(number, about, response.person(), node.items(), matrix)));
            }
            for (String item : study.alternatives().isEmpty() ? node.items() : List.<String>of()) {
                if (node.child(item).isEmpty()) {
                    node.ownScale(item).ifPresent(scale -> addGrades(outline.number(node, item), item, scale));
                }
            }
        }
        List<String> people = study.people();
        Map<String, Integer> order =
                IntStream.range(0, people.size()).boxed().collect(Collectors.toMap(people::get, k -> k));
        blocks.sort(Comparator.comparingInt(
                block -> order.getOrDefault(block.person(), -1))); // each person's rows together
        List<LooseBlock> loose = study.provenance().looseBlocks();
        for (int k = 0; k < loose.size(); k++) {
            blocks.add(new Block(
                    outline.numberOfLoose(k),
                    "unlinked: " + loose.get(k).label(),
                    "",
                    loose.get(k).items(),
                    loose.get(k).matrix()));
        }
        blocks.removeIf(block -> block.items().size() < 2);
    }

    void write(Book book) throws IOException {
        if (blocks.isEmpty()) {
            return;
        }
        Sheet sheet = new Sheet(book, "Pairs", 7, 28, study.people().isEmpty() ? 8 : 16, 26, 16, 26);
        sheet.cells.freezePane(0, 5);
        sheet.title(StudyLayout.PAIRS);
        sheet.line(study.root().name() + ". The sheet Outline describes the items."
                + (answers.listsOpen ? "" : " The pairs without an answer are too many to list.")
                + (answers.links.isEmpty()
                        ? ""
                        : " An answer that is a formula follows a yellow cell; change it there."));
        sheet.line(
                "Say how many times the first item is worth the second: 1 equal, 3 moderately more, 5 strongly, 7 very strongly, 9 extremely.");
        sheet.line(
                "If the second is worth more, pick a fraction: 1/3 says that the second is worth 3 times the first.");
        sheet.heading(StudyLayout.NODE, "With respect to", "Person", "The first", "is so many times", "the second");
        int top = sheet.row();
        blocks.forEach(block -> write(block, sheet));
        if (sheet.row() > top) {
            answers.offer(sheet, StudyLayout.PAIR_ANSWER, top, SCALE, false);
        }
        answers.finish(sheet);
    }

    private void addGrades(int number, String about, Scale scale) {
        scale.comparisons()
                .ifPresent(matrix -> blocks.add(
                        new Block(number + StudyLayout.GRADES, "the grades of " + about, "", scale.grades(), matrix)));
    }

    /** A judged pair has its preferred item first, so that no judgement is a rounded reciprocal. */
    private void write(Block block, Sheet sheet) {
        ComparisonMatrix matrix = block.matrix();
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = i + 1; j < matrix.size(); j++) {
                boolean known = matrix.isKnown(i, j);
                if (!known && !answers.listsOpen) {
                    continue;
                }
                int first = known && matrix.get(i, j) < 1 ? j : i;
                int second = i + j - first;
                Object answer = known ? (Object) matrix.get(first, second) : "";
                AnswerLinks.Owner owner = new AnswerLinks.Owner(block.node().toString(), block.person());
                if (answers.links.linkPair(sheet, StudyLayout.PAIR_ANSWER, owner, first, second, answer)) {
                    answer = "";
                } else if (known && answers.links.isEmpty()) {
                    sheet.cells
                            .style(sheet.row(), StudyLayout.PAIR_ANSWER)
                            .horizontalAlignment("center")
                            .format("@")
                            .set();
                } else {
                    answers.open(sheet, StudyLayout.PAIR_ANSWER, true);
                }
                sheet.line(
                        block.node(),
                        block.about(),
                        block.person(),
                        block.items().get(first),
                        answer,
                        block.items().get(second));
            }
        }
    }
}
