package org.ardls.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ardls.core.GradeResult;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Solution;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Phrases;
import org.ardls.core.workbook.StudyLayout;
import org.ardls.report.wording.Titles;
import org.ardls.report.xlsx.AnswerLinks.Owner;
import org.ardls.report.xlsx.ValueWorking.ScaleCells;

/** A sheet of working for each node, and one more for its people. What is too large for formulas stands as values. */
final class NodeSheets {
    private static final int MOST_FORMULAS = 100_000;
    private static final int MOST_ITEMS = 40;
    private static final int MOST_PEOPLE_WORKED = 30;
    private static final int MOST_COLUMNS = 1000;

    final List<MatrixWorking.Summary> summaries = new ArrayList<>();

    /** Each node's priorities, in the nodes' order. */
    final List<Priorities> locals = new ArrayList<>();

    private final Book book;
    private final Formulas formulas;
    private final AnswerLinks links;
    private final Map<List<String>, ScaleCells> scales = new HashMap<>();

    NodeSheets(Book book, Formulas formulas, AnswerLinks links) {
        this.book = book;
        this.formulas = formulas;
        this.links = links;
    }

    /** Writes the next node, whose number is the one that it has in the study's outline. */
    void write(NodeResult node, int number) throws IOException {
        int n = node.items().size();
        boolean pooled = node.group().isPresent() && node.solution().isPresent();
        WorkingSheet sheet = sheet(
                node,
                number,
                "",
                pooled
                        ? n * (n - 1) / 2 + n
                        : node.solutions().isEmpty() && node.group().isEmpty() ? 3 : n + 1);
        ScaleCells scale = scale(sheet, node, number);
        Owner owner = new Owner(Integer.toString(number), "");
        Answers own = node.criterion().answers().orElse(null);
        if (node.isUnjudged()) {
            sheet.say(
                    "Too little is answered here, so all count as equal. What is answered is on the sheets Pairs and Ratings.");
            locals.add(plain(
                    sheet, node.items(), node.ratings().orElse(node.weights().toArray())));
        } else if (own == null) {
            locals.add(group(sheet, node, number, scale));
        } else if (node.solution().isPresent()) {
            locals.add(matrix(
                    sheet,
                    Titles.of(node.path()),
                    node.items(),
                    node.solution().get(),
                    working -> working.typed(links, owner)));
        } else {
            locals.add(ValueWorking.write(sheet, node.items(), own, scale, links, owner));
        }
        sheet.finish();
    }

    private WorkingSheet sheet(NodeResult node, int number, String suffix, int columns) {
        String name = node.criterion()
                .name()
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+|[^\\x00-\\uffff]", " ")
                .strip();
        return new WorkingSheet(
                book,
                formulas,
                (number + " " + name.substring(0, Math.min(name.length(), 18))).strip() + suffix,
                "Under " + Phrases.path(node.path()),
                Math.min(columns + 1, MOST_COLUMNS + 2));
    }

    /** The cells of the scale that holds at a node. They are written here if the scale is the node's own. */
    private ScaleCells scale(WorkingSheet sheet, NodeResult node, int number) {
        List<String> path = node.path();
        ScaleCells cells = scales.getOrDefault(path.subList(0, path.size() - 1), ScaleCells.UNIT);
        if (node.criterion().ownScale().isPresent()) {
            Owner owner = new Owner(number + StudyLayout.GRADES, "");
            Priorities compared = node.grades()
                    .flatMap(GradeResult::solution)
                    .map(solution -> matrix(
                            sheet,
                            Titles.of(path) + ", grades",
                            node.criterion().scale().grades(),
                            solution,
                            working -> working.typed(links, owner)))
                    .orElse(null);
            cells = ValueWorking.scale(sheet, node, compared);
        }
        scales.put(path, cells);
        return cells;
    }

    private Priorities matrix(
            WorkingSheet sheet,
            String title,
            List<String> items,
            Solution solution,
            Consumer<MatrixWorking> judgements) {
        if (items.size() == 1 || items.size() > MOST_ITEMS || !hasRoom(4L * items.size() * items.size())) {
            sheet.say(
                    items.size() == 1
                            ? "One item has all the weight."
                            : "There is no room for this matrix's working. Its judgements are on the sheet Pairs.");
            return plain(sheet, items, solution.weights().toArray());
        }
        MatrixWorking working = new MatrixWorking(sheet, items, solution);
        judgements.accept(working);
        return working.work(title, summaries);
    }

    private Priorities group(WorkingSheet sheet, NodeResult node, int number, ScaleCells scale) throws IOException {
        List<Member> members = node.group().orElseThrow().members();
        long n = node.items().size();
        long cells = node.solutions().isEmpty() ? n : n * n;
        Map<String, MatrixWorking> typed = new HashMap<>();
        Map<String, Priorities> own = new HashMap<>();
        node.group().orElseThrow().excluded().stream()
                .limit(MOST_PEOPLE_WORKED)
                .forEach(person -> sheet.say("Left out: " + person.name() + ": " + person.reason() + "."));
        if (members.size() <= MOST_PEOPLE_WORKED && hasRoom(5 * cells * members.size())) {
            writePeople(node, number, scale, typed, own);
        }
        GroupWorking group = new GroupWorking(sheet, node);
        boolean fits = cells <= MOST_COLUMNS && hasRoom(2 * cells * members.size());
        if (node.solution().isPresent()) {
            Solution pooled = node.solution().get();
            sheet.say(
                    fits
                            ? "The people's judgements are pooled, and that one matrix is solved."
                            : "The people are too many for formulas. Their judgements are on the sheet Pairs.");
            return matrix(
                    sheet,
                    Titles.of(node.path()) + ", pooled",
                    node.items(),
                    pooled,
                    working -> working.pooled(
                            fits ? group.pool(pooled, typed, links, Integer.toString(number)) : Map.of()));
        } else if (!fits || own.size() < members.size()) {
            sheet.say(
                    "The people are too many for formulas, so their mean stands as values. Their answers are on the sheets Pairs and Ratings.");
            return plain(
                    sheet, node.items(), node.ratings().orElse(node.weights().toArray()));
        }
        String caption = "Each person's " + (node.ratings().isPresent() ? "ratings" : "weights");
        List<Term> ours = group.average(
                caption,
                member -> Objects.requireNonNull(own.get(member.name())).ours());
        return own.values().stream().allMatch(one -> one.ours().equals(one.byHand()))
                ? new Priorities(ours)
                : new Priorities(
                        ours,
                        group.average(
                                caption + ", by hand",
                                member -> Objects.requireNonNull(own.get(member.name()))
                                        .byHand()));
    }

    /** Someone with too few judgements for weights of their own has no working. */
    private void writePeople(
            NodeResult node,
            int number,
            ScaleCells scale,
            Map<String, MatrixWorking> typed,
            Map<String, Priorities> own)
            throws IOException {
        WorkingSheet sheet = sheet(
                node,
                number,
                ", people",
                node.solutions().isEmpty() ? 3 : node.items().size() + 1);
        for (Member member : node.group().orElseThrow().members()) {
            Owner owner = new Owner(Integer.toString(number), member.name());
            Answers answers = member.response().answers();
            sheet.heading(member.name());
            if (member.solution().isPresent()) {
                own.put(
                        member.name(),
                        matrix(
                                sheet,
                                Titles.of(node.path()) + ", by " + member.name(),
                                node.items(),
                                member.solution().get(),
                                working -> {
                                    working.typed(links, owner);
                                    typed.put(member.name(), working);
                                }));
            } else if (answers.matrix().isEmpty()) {
                own.put(member.name(), ValueWorking.write(sheet, node.items(), answers, scale, links, owner));
            } else {
                sheet.say("Their judgements are too few for weights of their own, and stand in the table of the pool.");
            }
        }
        sheet.finish();
    }

    private boolean hasRoom(long more) {
        return formulas.count() + more <= MOST_FORMULAS;
    }

    private static Priorities plain(WorkingSheet sheet, List<String> items, double[] values) {
        return new Priorities(sheet.values(sheet.table("Weights or ratings", List.of("", "Value"), items), 1, values));
    }
}
