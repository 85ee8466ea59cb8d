package org.ardls.read.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Origin;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.table.Block;
import org.ardls.read.table.Content;
import org.jspecify.annotations.Nullable;

/** Builds the study of an outline, or refuses it for its faulty cells, its open links or its gaps. */
final class StudyAssembly {
    private final Outline outline;
    private final @Nullable GradeTable grades;
    private final ReadOptions options;
    private final Diagnostics diagnostics;
    private final OpenQuestions questions;
    private final Study.Builder builder;
    private final List<Origin> origins = new ArrayList<>();
    private final List<LooseBlock> loose = new ArrayList<>();
    private final Map<List<String>, Place> places = new HashMap<>();

    StudyAssembly(Outline outline, @Nullable GradeTable grades, ReadOptions options, Diagnostics diagnostics) {
        this.outline = outline;
        this.grades = grades;
        this.options = options;
        this.diagnostics = diagnostics;
        this.questions = new OpenQuestions(outline, options);
        this.builder = Study.builder(outline.root.name());
    }

    Study build(BlockSearch search) {
        // A file of one block has nothing to draft but that block's faults.
        boolean draft = options.allowsDrafts() && (outline.isHierarchy() || !outline.isSettled());
        takeDiagnostics(draft);
        boolean unfinished = !outline.missing().isEmpty() && grades == null && !options.allowsUnfinished();
        if (!draft && (!outline.isSettled() || unfinished) && !isExplained()) {
            questions.problems().forEach(diagnostics::problem);
        }
        if (diagnostics.problemCount() > 0) {
            throw search.refusal();
        }
        if (grades != null) {
            builder.alternatives(List.copyOf(grades.rows().keySet()));
            diagnostics.note(grades.note());
        } else if (outline.alternatives != null) {
            builder.alternatives(outline.alternatives.names);
        }
        outline.branches.forEach(this::add);
        outline.outsiders.strays.forEach(block -> loose.add(questions.loose(block, null)));
        Study study =
                builder.provenance(Provenance.of(origins, List.of(), loose)).build();
        for (Message gap : options.allowsUnfinished() ? List.<Message>of() : study.gaps()) {
            diagnostics.problem(gap.at(places.getOrDefault(gap.place().path(), gap.place())));
        }
        if (diagnostics.problemCount() > 0) {
            throw search.refusal();
        }
        return study;
    }

    /** Whether a survey's own problem, such as its coding, is the first thing to settle. */
    private boolean isExplained() {
        return diagnostics.problemCount() > 0
                && Objects.requireNonNull(outline.root.blocks).first().block.form() == Block.Form.SURVEY;
    }

    /** Takes the problems of the blocks that count or could, and the first note of each kind. */
    private void takeDiagnostics(boolean draft) {
        Set<Block> blocks = new LinkedHashSet<>();
        for (Outline.Branch branch : outline.branches) {
            if (branch.blocks != null) {
                branch.blocks.counted.keySet().forEach(block -> blocks.add(block.block));
            }
        }
        outline.outsiders.strays.forEach(block -> blocks.add(block.block));
        Map<String, List<Message>> notes = new LinkedHashMap<>();
        Set<Message> told = new HashSet<>();
        Set<String> toldOnce = new HashSet<>();
        for (Block block : blocks) {
            boolean kept = draft && block.form() != Block.Form.SURVEY && block.form() != Block.Form.FUZZY_MATRIX;
            if (blocks.size() == 1 && !kept && !block.isUnfilled()) {
                diagnostics.adopt(block.diagnostics());
                return;
            }
            for (Message problem :
                    kept ? List.<Message>of() : block.diagnostics().problems()) {
                if (told.add(problem) && (!problem.code().equals("fuzzy") || toldOnce.add(problem.code()))) {
                    diagnostics.problem(problem);
                }
            }
            if (block.isUnfilled() && !options.allowsUnfinished()) {
                diagnostics.problem(unfilled(block));
            }
            for (Message note : block.diagnostics().notes()) {
                if (told.add(note)) {
                    notes.computeIfAbsent(note.code(), key -> new ArrayList<>()).add(note);
                }
            }
        }
        notes.values()
                .forEach(alike -> diagnostics.note(alike.get(0)
                        .say(
                                alike.size() == 1
                                        ? ""
                                        : "; likewise in "
                                                + Figures.count(alike.size() - 1, "more place", "more places"))));
    }

    private static Message unfilled(Block block) {
        return Message.of(
                        "empty-template",
                        block.form() == Block.Form.SURVEY
                                ? "the survey has no row that can be read; add a row for each respondent"
                                : "this is an empty template: nothing compares " + Names.list(block.items())
                                        + "; fill in the judgements")
                .at(block.place());
    }

    private void add(Outline.Branch branch) {
        NodeBlocks blocks = branch.blocks;
        if (blocks == null) {
            return;
        }
        NodeBuilder node = builder.at(branch.path);
        List<String> items = branch.children.stream().map(Outline.Branch::name).toList();
        boolean graded = grades != null && grades.columns().containsKey(branch);
        if (grades != null && graded) {
            grades.rate(branch, node, diagnostics);
        } else if (!items.isEmpty()) {
            node.criteria(items);
        } else if (branch.weighs != null) {
            items = branch.weighs.numbered && outline.alternatives != null
                    ? outline.alternatives.names
                    : branch.weighs.names;
        }
        for (Map.Entry<FoundBlock, String> entry : blocks.counted.entrySet()) {
            FoundBlock block = entry.getKey();
            if (!blocks.isSettled() || block.block.isFaulty()) {
                loose.add(questions.loose(block, branch));
                continue;
            }
            String person = blocks.counted.size() > 1 ? entry.getValue() : "";
            if (!graded) {
                answer(person.isEmpty() ? node : node.by(person), block.inBlockOrder(items), block.block.content());
            }
            Place place = block.block.place().withPath(branch.path);
            places.putIfAbsent(branch.path, place);
            FoundBlock.Link link = block.link;
            origins.add(
                    link != null
                            ? Origin.of(place.withPerson(person), link.rule().id(), link.evidence())
                            : Origin.of(
                                    place.withPerson(person),
                                    LinkRule.ROOT_ID,
                                    outline.isHierarchy()
                                            ? "the other matrices refine its items"
                                            : LinkRule.ONLY_ITEMS));
        }
    }

    private static void answer(NodeBuilder node, List<String> names, Content content) {
        if (content instanceof Content.Judged judged) {
            node.matrix(names, judged.matrix());
        } else if (content instanceof Content.Scored scored) {
            for (int i = 0; i < names.size(); i++) {
                node.score(names.get(i), scored.values().get(i));
            }
        } else if (content instanceof Content.Polled polled) {
            node.survey();
            polled.respondents().forEach((name, matrix) -> node.by(name).matrix(names, matrix));
            polled.unreadable().forEach(exclusion -> node.unreadable(exclusion.name(), exclusion.reason()));
        }
    }
}
